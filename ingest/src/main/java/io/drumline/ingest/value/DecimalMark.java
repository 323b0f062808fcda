package io.drumline.ingest.value;

import io.drumline.domain.Labelled;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The mark before a number's fraction. The other one, a space or an apostrophe may stand between thousands. */
public enum DecimalMark implements Labelled {
    POINT("(?:\\d*|[1-9]\\d{0,2}(?:[, '’]\\d{3}){1,9})(?:\\.\\d+)?"),
    COMMA("(?:\\d*|[1-9]\\d{0,2}(?:[. '’]\\d{3}){1,9})(?:,\\d+)?");

    private static final Pattern NUMBER = Pattern.compile("[.,]?\\d++(?:[.,'’]\\d++| \\d{3}(?!\\d)){0,10}");
    private static final Pattern AMOUNT = Pattern.compile("(" + NUMBER + ") ?\\p{L}{0,7}");

    private final Pattern form;

    DecimalMark(String form) {
        this.form = Pattern.compile(form);
    }

    /** The mark that a lone amount proves: 2,5 proves the comma, but 1,200 and 12 prove nothing. */
    public static Optional<DecimalMark> shownBy(String text) {
        Matcher amount = AMOUNT.matcher(text);
        if (!amount.matches() || POINT.fits(amount.group(1)) == COMMA.fits(amount.group(1))) {
            return Optional.empty();
        }
        return Optional.of(POINT.fits(amount.group(1)) ? POINT : COMMA);
    }

    /** The text with each number in plain digits and a point. {@code inDoubt} is asked about such as 1,200. */
    public static String plain(String text, Supplier<DecimalMark> inDoubt) {
        return NUMBER.matcher(text).replaceAll(found -> {
            String number = found.group();
            if (!COMMA.fits(number)) {
                return POINT.fits(number) ? POINT.rewrite(number) : number;
            }
            boolean open = POINT.fits(number) && !POINT.rewrite(number).equals(COMMA.rewrite(number));
            return (open ? inDoubt.get() : COMMA).rewrite(number);
        });
    }

    private boolean fits(String number) {
        return form.matcher(number).matches();
    }

    private String rewrite(String number) {
        char mark = this == POINT ? '.' : ',';
        StringBuilder plain = new StringBuilder();
        for (int i = 0; i < number.length(); i++) {
            char c = number.charAt(i);
            if (c == mark || Character.isDigit(c)) {
                plain.append(c == mark ? '.' : c);
            }
        }
        return plain.toString();
    }
}
