package io.drumline.deploy.jira;

import java.math.BigInteger;

/** Ranks as Jira writes them: a bucket, six digits in base 36, a colon, and as many more digits as are needed. */
final class LexoRank {
    private static final int WHOLE = 6;
    private static final int FRACTION = 240;
    private static final BigInteger BASE = BigInteger.valueOf(36);
    private static final BigInteger STEP = BASE.pow(FRACTION).shiftLeft(3);

    private LexoRank() {}

    /** A null neighbour is that end of the site's order. */
    static String between(String above, String below) {
        if (above == null || below == null) {
            return above != null
                    ? text(value(above).add(STEP))
                    : below != null ? text(value(below).subtract(STEP)) : "0|i00000:";
        }
        BigInteger low = value(above);
        BigInteger middle = low.add(value(below)).shiftRight(1);
        for (int digits = FRACTION; digits >= 0; digits--) {
            BigInteger rounded = middle.subtract(middle.mod(BASE.pow(digits)));
            if (rounded.compareTo(low) > 0) {
                return text(rounded);
            }
        }
        throw new IllegalStateException("No rank is left between " + above + " and " + below);
    }

    private static BigInteger value(String rank) {
        String digits = rank.substring(2).replace(":", "");
        return new BigInteger(digits + "0".repeat(WHOLE + FRACTION - digits.length()), 36);
    }

    private static String text(BigInteger value) {
        String digits = value.toString(36);
        int end = digits.length();
        while (end > WHOLE && digits.charAt(end - 1) == '0') {
            end--;
        }
        return "0|" + digits.substring(0, WHOLE) + ":" + digits.substring(WHOLE, end);
    }
}
