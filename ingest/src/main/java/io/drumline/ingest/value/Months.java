package io.drumline.ingest.value;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** The names of the months, from the table months.txt. */
final class Months {
    private static final int SHORTEST = 3;
    private static final Pattern ACCENTS = Pattern.compile("\\p{M}");

    /** Every start of a name that only one month has. */
    private static final Map<String, Integer> BY_START = load();

    private Months() {}

    /** From 1 for January, by a whole or shortened name in any letter case. */
    static Optional<Integer> find(String word) {
        return Optional.ofNullable(BY_START.get(plain(word)));
    }

    private static Map<String, Integer> load() {
        Map<String, Integer> months = new HashMap<>();
        Set<String> shared = new HashSet<>();
        for (String line : table().lines().filter(row -> !row.startsWith("#")).toList()) {
            String[] names = plain(line).split(" ", -1);
            for (int month = 1; month <= names.length; month++) {
                for (String name : names[month - 1].split("/", -1)) {
                    for (int length = SHORTEST; length <= name.length(); length++) {
                        Integer other = months.put(name.substring(0, length), month);
                        if (other != null && other != month) {
                            shared.add(name.substring(0, length));
                        }
                    }
                }
            }
        }
        months.keySet().removeAll(shared);
        return months;
    }

    private static String table() {
        try (InputStream in = requireNonNull(Months.class.getResourceAsStream("months.txt"))) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String plain(String word) {
        return ACCENTS.matcher(Normalizer.normalize(word, Normalizer.Form.NFD))
                .replaceAll("")
                .toLowerCase(Locale.ROOT);
    }
}
