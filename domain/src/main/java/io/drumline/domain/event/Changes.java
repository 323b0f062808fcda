package io.drumline.domain.event;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The fields that one event sets or clears. A field that it does not mention stays as it is. */
public final class Changes {
    public static final Changes NONE = new Changes(Map.of());

    private final Map<Field<?>, Optional<?>> values;

    private Changes(Map<Field<?>, Optional<?>> values) {
        this.values = values;
    }

    /** These changes and one more; {@code null} clears the field. */
    public <T> Changes with(Field<T> field, @Nullable T value) {
        Map<Field<?>, Optional<?>> more = new HashMap<>(values);
        more.put(field, Optional.ofNullable(value));
        return new Changes(Map.copyOf(more));
    }

    public boolean mentions(Field<?> field) {
        return values.containsKey(field);
    }

    /** The value set; empty if the field is cleared or not mentioned. */
    @SuppressWarnings("unchecked") // with() admits only a value of the field's type
    public <T> Optional<T> get(Field<T> field) {
        return (Optional<T>) values.getOrDefault(field, Optional.empty());
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Changes changes && values.equals(changes.values);
    }

    @Override
    public int hashCode() {
        return values.hashCode();
    }

    /** The same text for equal changes. */
    @Override
    public String toString() {
        return values.entrySet().stream()
                .map(entry -> entry.getKey() + "="
                        + entry.getValue().map(String::valueOf).orElse(""))
                .sorted()
                .collect(Collectors.joining(", ", "{", "}"));
    }
}
