package io.drumline.ingest.file;

import io.drumline.domain.BadInput;
import io.drumline.ingest.value.Limits;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** CSV and TSV text as a table. */
final class Delimited {
    private static final Pattern QUOTED = Pattern.compile("\"[^\"]*\"");
    private static final Pattern SEPARATOR = Pattern.compile("[,\t;|]");

    private Delimited() {}

    static Table table(String name, String text) {
        char separator = separator(name, text);
        try {
            Limits.values(text.chars()
                    .filter(c -> c == separator || c == '\n' || c == '\r')
                    .count());
        } catch (BadInput e) {
            throw e.at(name);
        }
        CSVFormat format = CSVFormat.RFC4180
                .builder()
                .setDelimiter(separator)
                .setIgnoreSurroundingSpaces(true)
                .get();
        List<Table.Line> lines = new ArrayList<>();
        long number = 0;
        try (CSVParser parser = CSVParser.parse(text, format)) {
            for (CSVRecord record : parser) {
                number++;
                List<String> cells = record.stream().map(Delimited::clean).toList();
                if (cells.size() > 1 || !cells.get(0).isEmpty()) {
                    lines.add(new Table.Line(number, cells));
                }
            }
        } catch (IOException | UncheckedIOException e) {
            throw new BadInput("a quoted cell is not closed, or text follows its closing quote."
                            + " Put quotes around the whole cell, and double each quote inside it.")
                    .at(name + ", row " + (number + 1));
        }
        return Table.of(name, lines);
    }

    /** The first one in the header, as later ones may be part of a heading. */
    private static char separator(String name, String text) {
        String header = text.lines().filter(line -> !line.isBlank()).findFirst().orElse("");
        Matcher found = SEPARATOR.matcher(QUOTED.matcher(header).replaceAll(""));
        char separator = found.find() ? found.group().charAt(0) : ',';
        if (separator != ',' && separator != '\t') {
            throw new BadInput("the cells are separated by \"" + separator + "\". Save the file with commas or tabs.")
                    .at(name);
        }
        return separator;
    }

    /** A no-break space looks like a space, so it must not make two names differ. */
    private static String clean(String cell) {
        return cell.replace('\u00A0', ' ').strip();
    }
}
