package io.drumline.domain.board;

import io.drumline.domain.BadInput;
import java.util.regex.Pattern;

/** A board's name in routes and on topics. */
public record BoardKey(String value) {
    private static final Pattern VALID = Pattern.compile("[a-z0-9][a-z0-9-]{0,62}");

    public BoardKey {
        if (!isValid(value)) {
            throw new BadInput(BadInput.quote(value) + " is not a board key. Use 1 to 63 lower-case letters, digits"
                    + " and hyphens, starting with a letter or digit, such as web-team.");
        }
    }

    public static boolean isValid(String text) {
        return VALID.matcher(text).matches();
    }

    @Override
    public String toString() {
        return value;
    }
}
