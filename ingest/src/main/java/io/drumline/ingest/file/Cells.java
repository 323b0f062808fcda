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
import java.util.Locale;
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

    private static final Pattern TOTAL = Pattern.compile("(?:grand|sub)?totals?(?:\\(?(?:h|hrs|hours)\\)?)?:?|sum:?|σ");
    private static final Pattern BETWEEN_NAMES = Pattern.compile("[,;\\r\\n]");

    private record Reader<T>(Field<T> field, Function<String, T> parse) {
        Changes read(String text, Changes changes) {
            return changes.with(field, text.isEmpty() ? null : parse.apply(text));
        }
    }

    private final Map<Field<?>, Reader<?>> readers = new HashMap<>();
    private final Set<String> items;

    /** Takes the file's items, by which it tells a key with a space or comma from a list of keys. */
    Cells(WorkCalendar calendar, Set<String> items) {
        this.items = items;
        for (Field<Long> field : List.of(Field.ESTIMATE, Field.LOW, Field.HIGH, Field.REMAINING, Field.SPENT)) {
            add(field, text -> Durations.minutes(text, calendar));
        }
        add(Field.POINTS, text -> Limits.points(Numbers.decimal(text)));
        add(Field.STATUS, text -> Labelled.parse(Status.class, text.equalsIgnoreCase("to do") ? "todo" : text));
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
    Changes read(Field<?> field, String text, Changes changes) {
        return requireNonNull(readers.get(field)).read(text, changes);
    }

    static Optional<Field<?>> field(String heading) {
        String plain = Spelling.plain(heading);
        return FIELDS.stream()
                .filter(field -> field.name().equalsIgnoreCase(plain))
                .findFirst();
    }

    static boolean isTotal(String name) {
        return TOTAL.matcher(Spelling.plain(name)).matches();
    }

    static boolean truth(String text) {
        return switch (text.toLowerCase(Locale.ROOT)) {
            case "true", "yes", "1", "x" -> true;
            case "false", "no", "0", "" -> false;
            default -> throw new BadInput(BadInput.quote(text) + " is neither yes nor no. Write true or false.");
        };
    }

    private <T> void add(Field<T> field, Function<String, T> parse) {
        readers.put(field, new Reader<>(field, parse));
    }

    private static Rank rank(String text) {
        if (text.contains(",") && Numbers.find(text.replace(",", "")).isPresent()) {
            throw new BadInput(BadInput.quote(text) + " would be sorted as text. Write the number without a comma.");
        }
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
            List<String> words = List.of(name.split(" +"));
            keys.addAll(!items.contains(name) && items.containsAll(words) ? words : List.of(name));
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
