package io.drumline.deploy.cli;

import io.drumline.domain.BadInput;
import io.drumline.domain.Labelled;
import java.util.function.Function;

/** Reads flags' values, with the flag's name in any error. */
final class Flags {
    private Flags() {}

    static <T> T read(String flag, String value, Function<String, T> reader) {
        try {
            return reader.apply(value);
        } catch (BadInput e) {
            throw e.at(flag);
        }
    }

    static <E extends Enum<E> & Labelled> E choice(String flag, String value, Class<E> type) {
        return read(flag, value, text -> Labelled.parse(type, text));
    }
}
