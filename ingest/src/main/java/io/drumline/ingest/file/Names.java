package io.drumline.ingest.file;

import io.drumline.domain.BadInput;
import io.drumline.domain.board.Resource;
import io.drumline.domain.board.Settings;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One spelling for the names in a column that differ only in letter case: the board's, or else the commonest. */
final class Names {
    private final Map<String, String> respelt = new LinkedHashMap<>();

    Names(Stream<String> written, Collection<String> onBoard) {
        Map<String, Integer> counts = new LinkedHashMap<>();
        written.filter(name -> !name.isEmpty()).forEach(name -> counts.merge(name, 1, Integer::sum));
        Map<String, String> best = new HashMap<>();
        counts.forEach((name, count) -> best.merge(
                CellText.likeness(name),
                name,
                (first, later) -> count > counts.getOrDefault(first, 0) ? later : first));
        onBoard.forEach(name -> best.put(CellText.likeness(name), name));
        for (String name : counts.keySet()) {
            String usual = best.getOrDefault(CellText.likeness(name), name);
            if (!usual.equals(name) && !onBoard.contains(name)) {
                respelt.put(name, usual);
            }
        }
    }

    static Names in(Table table, @Nullable Integer column, Collection<String> onBoard) {
        return new Names(
                column == null
                        ? Stream.empty()
                        : IntStream.range(1, table.rows()).mapToObj(row -> table.cell(row, column)),
                onBoard);
    }

    static List<String> ofResources(Settings settings) {
        return settings.resources().stream().map(Resource::name).toList();
    }

    String usual(String name) {
        return respelt.getOrDefault(name, name);
    }

    List<String> notes() {
        return Notes.listing(
                "Read as one name",
                respelt.entrySet().stream()
                        .map(name -> BadInput.quote(name.getKey()) + " as " + BadInput.quote(name.getValue()))
                        .toList());
    }
}
