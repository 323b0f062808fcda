package io.drumline.domain.board;

import io.drumline.domain.BadInput;
import io.drumline.domain.calendar.WorkCalendar;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * How a board is planned. Start from {@link #DEFAULT} and change what differs through {@link #toBuilder()}.
 *
 * @param stability how far behind the best order the previous one may fall and still be kept
 */
public record Settings(
        @Nullable String name,
        List<Resource> resources,
        WorkCalendar calendar,
        Objective objective,
        double stability,
        Sizing buffer,
        SignalLines signals,
        double hoursPerPoint,
        @Nullable Assumption assume) {

    public static final Settings DEFAULT = new Settings(
            null, List.of(), WorkCalendar.DEFAULT, Objective.MAKESPAN, 0.01, Sizing.AUTO, SignalLines.DEFAULT, 4, null);

    public Settings {
        resources = List.copyOf(resources);
        Set<String> names = new HashSet<>();
        for (Resource resource : resources) {
            if (!names.add(resource.name())) {
                throw new BadInput("resource " + BadInput.quote(resource.name()) + " is listed twice. List it once.");
            }
        }
        if (!(stability >= 0 && stability <= 1)) {
            throw new BadInput("stability is " + stability + ". Write a share from 0 to 1, such as 0.01 for 1%.");
        }
        if (!(hoursPerPoint > 0 && hoursPerPoint <= 1000)) {
            throw new BadInput(
                    "hoursPerPoint is " + hoursPerPoint + ". Write hours above 0 and up to 1000, such as 4.");
        }
    }

    public Builder toBuilder() {
        return new Builder(this);
    }

    /** Settings in the making. */
    public static final class Builder {
        private @Nullable String name;
        private List<Resource> resources;
        private WorkCalendar calendar;
        private Objective objective;
        private double stability;
        private Sizing buffer;
        private SignalLines signals;
        private double hoursPerPoint;
        private @Nullable Assumption assume;

        private Builder(Settings from) {
            name = from.name;
            resources = from.resources;
            calendar = from.calendar;
            objective = from.objective;
            stability = from.stability;
            buffer = from.buffer;
            signals = from.signals;
            hoursPerPoint = from.hoursPerPoint;
            assume = from.assume;
        }

        public Builder name(@Nullable String value) {
            name = value;
            return this;
        }

        public Builder resources(List<Resource> value) {
            resources = value;
            return this;
        }

        public Builder calendar(WorkCalendar value) {
            calendar = value;
            return this;
        }

        public Builder objective(Objective value) {
            objective = value;
            return this;
        }

        public Builder stability(double value) {
            stability = value;
            return this;
        }

        public Builder buffer(Sizing value) {
            buffer = value;
            return this;
        }

        public Builder signals(SignalLines value) {
            signals = value;
            return this;
        }

        public Builder hoursPerPoint(double value) {
            hoursPerPoint = value;
            return this;
        }

        public Builder assume(@Nullable Assumption value) {
            assume = value;
            return this;
        }

        public Settings build() {
            return new Settings(
                    name, resources, calendar, objective, stability, buffer, signals, hoursPerPoint, assume);
        }
    }
}
