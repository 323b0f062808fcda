package io.drumline.deploy.report;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Rows of text in aligned columns. A column that is empty in every row is left out. */
public final class TextTable {
    private static final int WIDEST = 48;

    private final List<String> headings;
    private final List<List<String>> rows = new ArrayList<>();

    /** A heading that starts with {@code >} aligns its column to the right. */
    public TextTable(String... headings) {
        this.headings = List.of(headings);
    }

    public void add(String... cells) {
        rows.add(Arrays.stream(cells).map(TextTable::cell).toList());
    }

    public void print(PrintWriter out) {
        List<List<String>> all = new ArrayList<>();
        all.add(headings.stream().map(heading -> heading.replaceFirst("^>", "")).toList());
        all.addAll(rows);
        int[] widths = IntStream.range(0, headings.size())
                .map(column -> rows.stream().allMatch(row -> row.get(column).isEmpty())
                        ? 0
                        : all.stream()
                                .mapToInt(row -> width(row.get(column)))
                                .max()
                                .orElse(0))
                .toArray();
        StringBuilder text = new StringBuilder();
        for (List<String> row : all) {
            StringBuilder line = new StringBuilder();
            for (int column = 0; column < widths.length; column++) {
                if (widths[column] > 0) {
                    String padding = " ".repeat(widths[column] - width(row.get(column)));
                    line.append("  ")
                            .append(
                                    headings.get(column).startsWith(">")
                                            ? padding + row.get(column)
                                            : row.get(column) + padding);
                }
            }
            text.append(line.toString().stripTrailing()).append(System.lineSeparator());
        }
        out.print(text);
        out.flush();
    }

    /** Users' text without the line breaks and escape codes that a terminal would obey. */
    public static String plain(String text) {
        return text.replaceAll("[\\p{Cc}\\u202A-\\u202E\\u2066-\\u2069]+", " ");
    }

    private static String cell(String text) {
        String plain = plain(text);
        return plain.codePointCount(0, plain.length()) > WIDEST
                ? plain.substring(0, plain.offsetByCodePoints(0, WIDEST - 1)) + "…"
                : plain;
    }

    private static int width(String text) {
        return text.codePoints().map(TextTable::width).sum();
    }

    private static int width(int letter) {
        if (letter < 0x300) {
            return 1;
        }
        if (Character.getType(letter) == Character.NON_SPACING_MARK) {
            return 0;
        }
        boolean wide =
                (letter >= 0x2E80 && letter <= 0xD7A3) || (letter >= 0xFF01 && letter <= 0xFF60) || letter >= 0x1F300;
        return wide ? 2 : 1;
    }
}
