package io.drumline.ingest.intake;

import io.drumline.domain.board.Resource;
import io.drumline.domain.board.Settings;
import io.drumline.domain.calendar.WorkCalendar;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Applies what an import changed in the settings to the board as it is when the import is folded, value by value.
 *
 * @param currentWins where both changed the same value: true if a user set it after the import was accepted
 */
record SettingsMerge(boolean currentWins) {
    Settings of(Settings base, Settings imported, Settings current) {
        Sides<Settings> all = new Sides<>(base, imported, current);
        Sides<WorkCalendar> calendar = new Sides<>(base.calendar(), imported.calendar(), current.calendar());
        return current.toBuilder()
                .name(pick(all, settings -> Optional.ofNullable(settings.name()))
                        .orElse(null))
                .resources(resources(all))
                .calendar(new WorkCalendar(
                        pick(calendar, WorkCalendar::zone),
                        pick(calendar, WorkCalendar::days),
                        pick(calendar, WorkCalendar::start),
                        pick(calendar, WorkCalendar::minutesPerDay),
                        pick(calendar, WorkCalendar::holidays)))
                .objective(pick(all, Settings::objective))
                .stability(pick(all, Settings::stability))
                .buffer(pick(all, Settings::buffer))
                .signals(pick(all, Settings::signals))
                .hoursPerPoint(pick(all, Settings::hoursPerPoint))
                .assume(pick(all, settings -> Optional.ofNullable(settings.assume()))
                        .orElse(null))
                .build();
    }

    private record Sides<T>(T base, T imported, T current) {}

    private <T, V> V pick(Sides<T> sides, Function<T, V> value) {
        V base = value.apply(sides.base());
        V imported = value.apply(sides.imported());
        V current = value.apply(sides.current());
        return imported.equals(base) || (currentWins && !current.equals(base)) ? current : imported;
    }

    /** In the winner's order, followed by those that only the other side added. */
    private List<Resource> resources(Sides<Settings> all) {
        Set<String> names = new LinkedHashSet<>(pick(all, SettingsMerge::names));
        Stream.concat(names(all.current()).stream(), names(all.imported()).stream())
                .filter(name -> !names(all.base()).contains(name))
                .forEach(names::add);
        return names.stream().map(name -> resource(all, name)).toList();
    }

    private Resource resource(Sides<Settings> all, String name) {
        Resource base = find(all.base(), name, Resource.named(name));
        Sides<Resource> sides = new Sides<>(base, find(all.imported(), name, base), find(all.current(), name, base));
        return new Resource(
                name,
                pick(sides, Resource::lanes),
                pick(sides, Resource::availability),
                pick(sides, Resource::daysOff));
    }

    private static List<String> names(Settings settings) {
        return settings.resources().stream().map(Resource::name).toList();
    }

    private static Resource find(Settings settings, String name, Resource otherwise) {
        return settings.resources().stream()
                .filter(resource -> resource.name().equals(name))
                .findFirst()
                .orElse(otherwise);
    }
}
