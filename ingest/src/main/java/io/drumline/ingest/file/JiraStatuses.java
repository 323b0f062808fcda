package io.drumline.ingest.file;

import io.drumline.domain.BadInput;
import io.drumline.domain.Labelled;
import io.drumline.domain.event.Status;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/** Finds an issue's status category. Only an export without that column is read by the names of its statuses. */
final class JiraStatuses {
    private static final Map<JiraWord, Status> CATEGORIES =
            Map.of(JiraWord.TODO, Status.TODO, JiraWord.DOING, Status.DOING, JiraWord.DONE, Status.DONE);

    private final Map<String, Status> given;
    private final Set<String> unknown = new TreeSet<>();

    JiraStatuses(Map<String, Status> given) {
        this.given = given;
    }

    /** Reads {@code Review=doing,Shipped=done}. */
    static Map<String, Status> parse(String text) {
        Map<String, Status> statuses = new HashMap<>();
        for (String pair : text.split(",", -1)) {
            int equals = pair.lastIndexOf('=');
            if (equals < 1) {
                throw new BadInput(
                        BadInput.quote(pair) + " maps no status. Write pairs, such as Review=doing,Shipped=done.");
            }
            statuses.put(
                    JiraWord.plain(pair.substring(0, equals)),
                    Labelled.parse(Status.class, pair.substring(equals + 1)));
        }
        return statuses;
    }

    Status of(JiraRow row) {
        boolean resolved = row.all(JiraWord.RESOLUTION).stream().anyMatch(text -> !text.equalsIgnoreCase("Unresolved"));
        List<String> names = Stream.of(JiraWord.CATEGORY, JiraWord.STATUS)
                .flatMap(field -> row.first(field).stream())
                .toList();
        Optional<Status> known =
                names.stream().flatMap(name -> find(name).stream()).findFirst();
        if (known.isEmpty() && !names.isEmpty()) {
            unknown.add(BadInput.quote(names.get(0)));
        }
        return known.orElse(resolved ? Status.DONE : Status.TODO);
    }

    List<String> notes() {
        return unknown.isEmpty()
                ? List.of()
                : List.of("Statuses that are not known count as done where the issue is resolved, else as to do: "
                        + Notes.some(unknown) + ". Map them with --statuses NAME=todo|doing|done.");
    }

    private Optional<Status> find(String name) {
        return Optional.ofNullable(given.get(JiraWord.plain(name)))
                .or(() -> CATEGORIES.keySet().stream()
                        .filter(word -> word.is(name))
                        .findFirst()
                        .map(CATEGORIES::get));
    }
}
