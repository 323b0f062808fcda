package io.drumline.ingest.value;

import io.drumline.domain.BadInput;
import java.math.BigDecimal;
import java.util.Optional;
import java.util.regex.Pattern;

/** Decimal numbers as text, read exactly. */
public final class Numbers {
    /** Short digits and exponents keep arithmetic on the result cheap. */
    private static final Pattern DECIMAL =
            Pattern.compile("[+-]?(?:\\d{1,40}(?:\\.\\d{0,40})?|\\.\\d{1,40})(?:[eE][+-]?\\d{1,2})?");

    private Numbers() {}

    public static Optional<BigDecimal> find(String text) {
        String number = text.strip();
        return DECIMAL.matcher(number).matches() ? Optional.of(new BigDecimal(number)) : Optional.empty();
    }

    public static BigDecimal decimal(String text) {
        return find(text)
                .orElseThrow(
                        () -> new BadInput(BadInput.quote(text) + " is not a number. Write digits, such as 3 or 2.5."));
    }

    public static int whole(BigDecimal number) {
        try {
            return number.intValueExact();
        } catch (ArithmeticException e) {
            throw new BadInput(
                    BadInput.quote(number.toString()) + " is not a small whole number. Write one such as 3.");
        }
    }
}
