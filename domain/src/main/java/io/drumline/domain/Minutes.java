package io.drumline.domain;

import java.math.BigDecimal;
import java.math.RoundingMode;

/** Users read and write hours; inside, time is whole minutes. */
public final class Minutes {
    private static final BigDecimal PER_HOUR = BigDecimal.valueOf(60);

    private Minutes() {}

    public static long ofHours(BigDecimal hours) {
        return rounded(hours.multiply(PER_HOUR));
    }

    public static long ofHours(double hours) {
        return ofHours(BigDecimal.valueOf(hours));
    }

    /** Rounds half up, and never from above zero to zero. */
    public static long rounded(BigDecimal minutes) {
        if (minutes.signum() > 0 && minutes.compareTo(BigDecimal.ONE) < 0) {
            return 1;
        }
        return minutes.setScale(0, RoundingMode.HALF_UP).longValueExact();
    }

    public static double toHours(long minutes) {
        return toHours((double) minutes);
    }

    public static double toHours(double minutes) {
        return minutes / 60;
    }
}
