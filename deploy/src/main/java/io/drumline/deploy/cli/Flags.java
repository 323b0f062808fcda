package io.drumline.deploy.cli;

import io.drumline.domain.BadInput;
import io.drumline.domain.Labelled;
import java.util.List;
import java.util.function.Function;

/** Reads flags' values, with the flag's name in any error. */
final class Flags {
    private Flags() {}

    static <V, T> T read(String flag, V value, Function<V, T> reader) {
        try {
            return reader.apply(value);
        } catch (BadInput e) {
            throw e.at(flag);
        }
    }

    static long within(String flag, long value, long least, long most) {
        if (value < least || value > most) {
            throw new BadInput(
                    flag + ": " + value + " is out of range. Write a whole number from " + least + " to " + most + ".");
        }
        return value;
    }

    static <E extends Labelled> E choice(String flag, String value, List<E> choices) {
        return read(flag, value, text -> Labelled.parse(choices, text));
    }

    static <E extends Enum<E> & Labelled> E choice(String flag, String value, Class<E> type) {
        return read(flag, value, text -> Labelled.parse(type, text));
    }
}
