package io.drumline.ingest.file;

import static java.util.Objects.requireNonNull;

import io.drumline.domain.BadInput;
import io.drumline.domain.Labelled;
import io.drumline.domain.calendar.WorkCalendar;
import io.drumline.domain.event.Changes;
import io.drumline.domain.event.Field;
import io.drumline.domain.event.Rank;
import io.drumline.domain.event.Status;
import io.drumline.ingest.value.Dates;
import io.drumline.ingest.value.Durations;
import io.drumline.ingest.value.Limits;
import io.drumline.ingest.value.Numbers;
import io.drumline.ingest.value.Spelling;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads the text of a cell as a field of an event. */
final class Cells {
    static final List<Field<?>> FIELDS = Stream.of(Field.OF_TASK, List.<Field<?>>of(Field.STATUS), Field.OF_ITEM)
            .flatMap(List::stream)
            .toList();

    static final List<Field<Long>> DURATIONS =
            List.of(Field.ESTIMATE, Field.LOW, Field.HIGH, Field.REMAINING, Field.SPENT);

    private static final Set<Field<?>> NUMBERS = Set.of(Field.POINTS, Field.WEIGHT);
    private static final Set<Field<?>> DATES = Set.of(Field.DUE, Field.NOT_BEFORE);
    private static final Pattern TOTAL = Pattern.compile(
            "(?:(?:grand|sub)?total(?:s|es|general)?(?:\\(?(?:h|hrs|hours|d|days)\\)?)?|sum(?:a|me)?|gesamt|σ):?");
    private static final Map<String, String> ALSO_CALLED = Map.of("duedate", "due", "storypoints", "points");
    private static final Pattern BETWEEN_NAMES = Pattern.compile("[,;\\r\\n]");

    private record Reader<T>(Field<T> field, Function<String, T> parse) {
        Changes read(String text, Changes changes) {
            return changes.with(field, text.isEmpty() ? null : parse.apply(text));
        }
    }

    private final Map<Field<?>, Reader<?>> readers = new HashMap<>();
    private final Set<String> items;
    private final Map<String, String> itemsByLikeness = new HashMap<>();
    private final Map<Integer, Heading> headings = new HashMap<>();

    /** Takes the file's items, by which it tells a key with a space or comma from a list of keys. */
    Cells(WorkCalendar calendar, Set<String> items) {
        this.items = items;
        for (Field<Long> field : DURATIONS) {
            add(field, text -> Durations.minutes(text, calendar));
        }
        add(Field.POINTS, text -> Limits.points(Numbers.decimal(text)));
        add(Field.STATUS, Cells::status);
        add(Field.TITLE, Limits::text);
        add(Field.URL, Limits::text);
        add(Field.PROJECT, Limits::name);
        add(Field.RANK, Cells::rank);
        add(Field.DUE, text -> Dates.moment(text, calendar.zone()));
        add(Field.NOT_BEFORE, text -> Dates.moment(text, calendar.zone()));
        add(Field.WEIGHT, text -> Limits.weight(Numbers.decimal(text)));
        add(Field.AFTER, this::blockers);
        add(Field.ROUTE, text -> names(text.replace("->", ",").replace('>', ',').replace('→', ',')));
        add(Field.PINNED, Cells::truth);
    }

    /** The changes and this cell's; an empty cell clears its field. */
    Changes read(Table table, int row, int column, Field<?> field, Changes changes) {
        Function<String, Changes> reader =
                text -> requireNonNull(readers.get(field)).read(text, changes);
        if (DURATIONS.contains(field)) {
            Heading heading = headings.computeIfAbsent(column, unused -> Heading.of(table.heading(column)));
            return table.readAmount(row, column, text -> reader.apply(heading.applyTo(text)));
        }
        if (NUMBERS.contains(field) || (field.equals(Field.RANK) && isNumber(table.cell(row, column)))) {
            return table.readAmount(row, column, reader);
        }
        return DATES.contains(field)
                ? table.readDate(row, column, reader)
                : table.read(
                        row, column, text -> reader.apply(CellText.value(text).isEmpty() ? "" : text));
    }

    static Optional<Field<?>> field(String heading) {
        String written = Spelling.plain(heading);
        String plain = ALSO_CALLED.getOrDefault(written, written);
        return FIELDS.stream()
                .filter(field -> field.name().equalsIgnoreCase(plain))
                .findFirst();
    }

    static boolean isTotal(String name) {
        return TOTAL.matcher(Spelling.plain(name)).matches();
    }

    static boolean truth(String text) {
        return switch (CellText.likeness(text)) {
            case "true", "yes", "y", "1", "x", "sí", "verdadero", "wahr", "vrai" -> true;
            case "false", "no", "n", "0", "", "falso", "falsch", "faux" -> false;
            default -> throw new BadInput(BadInput.quote(text) + " is neither yes nor no. Write true or false.");
        };
    }

    private <T> void add(Field<T> field, Function<String, T> parse) {
        readers.put(field, new Reader<>(field, parse));
    }

    private static Status status(String text) {
        return switch (Spelling.plain(CellText.likeness(text))) {
            case "todo" -> Status.TODO;
            case "doing", "inprogress" -> Status.DOING;
            case "done" -> Status.DONE;
            default -> Labelled.parse(Status.class, text);
        };
    }

    private static boolean isNumber(String text) {
        return CellText.value(text).chars().allMatch(c -> Character.isDigit(c) || "-.,' ".indexOf(c) >= 0);
    }

    /** The file's own item of that name, in whatever letter case. */
    private String item(String name) {
        if (items.contains(name)) {
            return name;
        }
        if (itemsByLikeness.isEmpty()) {
            items.forEach(item -> itemsByLikeness.putIfAbsent(CellText.likeness(item), item));
        }
        return itemsByLikeness.getOrDefault(CellText.likeness(name), name);
    }

    private static Rank rank(String text) {
        return Numbers.find(text)
                .<Rank>map(number -> new Rank.Numeric(number.doubleValue()))
                .orElseGet(() -> new Rank.Text(Limits.text(text)));
    }

    private List<String> blockers(String text) {
        if (items.contains(text)) {
            return List.of(text);
        }
        List<String> keys = new ArrayList<>();
        for (String name : names(text)) {
            List<String> words = Stream.of(name.split(" +")).map(this::item).toList();
            keys.addAll(!items.contains(item(name)) && items.containsAll(words) ? words : List.of(item(name)));
        }
        Limits.entries(keys.size());
        return List.copyOf(keys);
    }

    private static List<String> names(String text) {
        Limits.entries(BETWEEN_NAMES.matcher(text).results().count() + 1);
        return BETWEEN_NAMES
                .splitAsStream(text)
                .filter(name -> !name.isBlank())
                .map(Limits::name)
                .toList();
    }
}
