package io.drumline.domain;

/** A user's mistake. The message names the place, the value and the fix, and is shown as it is. */
public final class BadInput extends RuntimeException {
    private static final long serialVersionUID = 1L;
    private static final int LONGEST_QUOTE = 80;

    private final boolean pastLimit;

    public BadInput(String message) {
        this(message, false);
    }

    private BadInput(String message, boolean pastLimit) {
        super(message);
        this.pastLimit = pastLimit;
    }

    /** Input that is well formed, but more than Drumline takes. */
    public static BadInput pastLimit(String message) {
        return new BadInput(message, true);
    }

    public boolean isPastLimit() {
        return pastLimit;
    }

    /** The same mistake in other words. */
    public BadInput reworded(String message) {
        return new BadInput(message, pastLimit);
    }

    /** The same mistake, with the place where it was found in front. */
    public BadInput at(String place) {
        return reworded(place + ": " + getMessage());
    }

    /** A user's text, quoted for a message: on one line, and cut when long. */
    public static String quote(String text) {
        String shown = text.codePointCount(0, text.length()) > LONGEST_QUOTE
                ? text.substring(0, text.offsetByCodePoints(0, LONGEST_QUOTE)) + "…"
                : text;
        return '"' + shown.replaceAll("\\p{Cc}", " ") + '"';
    }
}
