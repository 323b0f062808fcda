package io.drumline.domain;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** A choice that users write by name: the constant {@code FLOW_TIME} is {@code flow-time}. */
public interface Labelled {
    String name();

    default String label() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** The constant with this label, in any letter case. */
    static <E extends Enum<E> & Labelled> E parse(Class<E> type, String text) {
        return parse(List.of(type.getEnumConstants()), text);
    }

    /** The one of these choices with this label, in any letter case. */
    static <E extends Labelled> E parse(List<E> choices, String text) {
        return choices.stream()
                .filter(choice -> choice.label().equalsIgnoreCase(text.strip()))
                .findFirst()
                .orElseThrow(() -> new BadInput(BadInput.quote(text) + " is not known. Write one of: "
                        + choices.stream().map(choice -> choice.label()).collect(Collectors.joining(", ")) + "."));
    }
}
