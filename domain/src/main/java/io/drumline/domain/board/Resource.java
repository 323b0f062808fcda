package io.drumline.domain.board;

import io.drumline.domain.BadInput;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.List;

/**
 * A stage, team or person.
 *
 * @param lanes how many steps it works on at once
 * @param availability the share of its working time that it gives this board
 */
public record Resource(String name, int lanes, double availability, List<LocalDate> daysOff) {
    public static final int MOST_LANES = 1000;

    public Resource {
        if (name.isBlank()) {
            throw new BadInput("a resource has an empty name. Name it, such as Dev.");
        }
        if (lanes < 1 || lanes > MOST_LANES) {
            String message = "resource " + BadInput.quote(name) + " has " + lanes
                    + " lanes. Write a whole number from 1 to " + MOST_LANES + ".";
            throw lanes < 1 ? new BadInput(message) : BadInput.pastLimit(message);
        }
        if (!(availability >= 0.01 && availability <= 1)) {
            throw new BadInput("resource " + BadInput.quote(name) + " has availability " + availability
                    + ". Write a share from 0.01 to 1, such as 0.5 for half time.");
        }
        daysOff = daysOff.stream().distinct().sorted().toList();
    }

    public static Resource named(String name) {
        return new Resource(name, 1, 1, List.of());
    }

    public Resource withLanes(int count) {
        return new Resource(name, count, availability, daysOff);
    }

    /** The working minutes that it needs for some minutes of work, rounded up. */
    public long lengthOf(long work) {
        return availability == 1
                ? work
                : BigDecimal.valueOf(work)
                        .divide(BigDecimal.valueOf(availability), 0, RoundingMode.CEILING)
                        .longValueExact();
    }
}
