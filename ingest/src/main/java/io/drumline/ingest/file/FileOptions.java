package io.drumline.ingest.file;

import io.drumline.domain.BadInput;
import io.drumline.domain.Labelled;
import io.drumline.domain.board.Board;
import io.drumline.domain.board.BoardKey;
import io.drumline.domain.board.Objective;
import io.drumline.domain.board.Resource;
import io.drumline.domain.board.Settings;
import io.drumline.domain.board.Sizing;
import io.drumline.domain.event.Event;
import io.drumline.domain.event.Status;
import io.drumline.domain.fold.Fold;
import io.drumline.ingest.tracker.ResourceFrom;
import io.drumline.ingest.value.DateOrder;
import io.drumline.ingest.value.Durations;
import io.drumline.ingest.value.Limits;
import io.drumline.ingest.value.Numbers;
import io.drumline.ingest.value.Spelling;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;

/** How to read a file and which settings to lay over it: flags on the command line, query parameters on an import. */
public final class FileOptions {
    /** The names that {@link #of} takes. */
    public static final List<String> NAMES = List.of(
            "lanes",
            "resources",
            "items-in",
            "hours-per-point",
            "assume",
            "objective",
            "buffer",
            "resource-from",
            "statuses",
            "encoding",
            "separator",
            "decimal",
            "date-order",
            "sheet");

    public static final FileOptions NONE = of(Map.of());

    private enum ItemsIn implements Labelled {
        ROWS,
        COLUMNS
    }

    private final Map<String, String> given;
    private final Map<String, Integer> lanes;
    private final List<String> resources;
    private final ItemsIn itemsIn;
    private final Saving saving;
    private final Optional<String> resourceColumn;

    private FileOptions(Map<String, String> given) {
        this.given = given;
        saving = new Saving(
                find(given, "encoding", Saving::encoding),
                find(given, "separator", Saving::separator),
                find(given, "decimal", Saving::decimal),
                find(given, "date-order", text -> Labelled.parse(DateOrder.class, text)),
                find(given, "sheet", Limits::name));
        lanes = find(given, "lanes", FileOptions::lanes).orElse(Map.of());
        resources = find(given, "resources", FileOptions::resources).orElse(List.of());
        itemsIn = find(given, "items-in", text -> Labelled.parse(ItemsIn.class, text))
                .orElse(ItemsIn.ROWS);
        resourceColumn = find(given, "resource-from", text -> Limits.name(text.replaceFirst("^field:", "")));
    }

    /** Takes options by their names without the leading dashes, and refuses a wrong one before any file is read. */
    public static FileOptions of(Map<String, String> options) {
        Map<String, String> given = new HashMap<>();
        options.forEach((key, value) -> given.put(
                NAMES.stream()
                        .filter(name -> Spelling.plain(name).equals(Spelling.plain(key)))
                        .findFirst()
                        .orElseThrow(() -> Spelling.unknown("option", key, NAMES)),
                value));
        FileOptions checked = new FileOptions(given);
        checked.withPlainSettings(Settings.DEFAULT);
        return checked;
    }

    Saving saving() {
        return saving;
    }

    boolean itemsInColumns() {
        return itemsIn == ItemsIn.COLUMNS;
    }

    Optional<String> resourceColumn() {
        return resourceColumn;
    }

    ResourceFrom resourceFrom() {
        return find(given, "resource-from", ResourceFrom::parse).orElse(ResourceFrom.DEFAULT);
    }

    Map<String, Status> statuses() {
        return find(given, "statuses", JiraStatuses::parse).orElse(Map.of());
    }

    boolean assumes(Settings base) {
        return base.assume() != null || given.containsKey("assume");
    }

    /** Lanes make a board list its resources, but choose no order, at the first import or at a later one. */
    boolean ordersResources(Settings base) {
        return !resources.isEmpty() || (lanes.isEmpty() && !base.resources().isEmpty());
    }

    Settings layOver(Settings settings, List<Event> events) {
        Settings.Builder result = withPlainSettings(settings);
        if (!lanes.isEmpty() || !resources.isEmpty()) {
            result.resources(ResourceOrder.arranged(resourcesOf(settings, events), resources, lanes));
        }
        return result.build();
    }

    /** All of them, in the board's order: listing only those with lanes would move these to the front. */
    private static List<Resource> resourcesOf(Settings settings, List<Event> events) {
        Set<String> listed = settings.resources().stream().map(Resource::name).collect(Collectors.toSet());
        if (events.stream().allMatch(event -> !event.isAboutTask() || listed.contains(event.resource()))) {
            return settings.resources();
        }
        return new Board(new BoardKey("file"), 0, settings, Fold.items(events)).resources();
    }

    private Settings.Builder withPlainSettings(Settings settings) {
        Settings.Builder result = settings.toBuilder();
        find(
                given,
                "hours-per-point",
                text -> result.hoursPerPoint(Numbers.decimal(text).doubleValue())
                        .build());
        find(given, "assume", text -> Durations.assumption(text, settings.calendar()))
                .ifPresent(result::assume);
        find(given, "objective", text -> Labelled.parse(Objective.class, text)).ifPresent(result::objective);
        find(given, "buffer", text -> Labelled.parse(Sizing.class, text)).ifPresent(result::buffer);
        return result;
    }

    private static <T> Optional<T> find(Map<String, String> given, String name, Function<String, T> reader) {
        try {
            return Optional.ofNullable(given.get(name)).map(reader);
        } catch (BadInput e) {
            throw e.at("--" + name);
        }
    }

    private static Map<String, Integer> lanes(String text) {
        Map<String, Integer> lanes = new LinkedHashMap<>();
        for (String entry : text.split(",", -1)) {
            int equals = entry.lastIndexOf('=');
            if (equals < 0) {
                throw new BadInput(
                        BadInput.quote(entry) + " gives no number of lanes. Write pairs, such as Dev=3,QA=2.");
            }
            Resource resource = Resource.named(Limits.name(entry.substring(0, equals)))
                    .withLanes(Numbers.whole(Numbers.decimal(entry.substring(equals + 1))));
            if (lanes.put(resource.name(), resource.lanes()) != null) {
                throw twice(resource.name());
            }
        }
        return lanes;
    }

    private static List<String> resources(String text) {
        Set<String> names = new LinkedHashSet<>();
        for (String name : text.split(",", -1)) {
            if (!names.add(Limits.name(name))) {
                throw twice(name);
            }
        }
        return List.copyOf(names);
    }

    private static BadInput twice(String name) {
        return new BadInput(BadInput.quote(name) + " is named twice. Name it once.");
    }
}
