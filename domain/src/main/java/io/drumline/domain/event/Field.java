package io.drumline.domain.event;

import java.util.List;

/** Something that an event can say of a task or an item. Durations are minutes. */
@SuppressWarnings("UnusedTypeParameter") // T ties a field to its value in Changes
public final class Field<T> {
    public static final Field<Long> ESTIMATE = new Field<>("estimate");
    public static final Field<Double> POINTS = new Field<>("points");
    public static final Field<Long> LOW = new Field<>("low");
    public static final Field<Long> HIGH = new Field<>("high");
    public static final Field<Long> REMAINING = new Field<>("remaining");
    public static final Field<Long> SPENT = new Field<>("spent");

    /** Of the task if the event is about one, else of the whole item. */
    public static final Field<Status> STATUS = new Field<>("status");

    public static final Field<String> TITLE = new Field<>("title");
    public static final Field<String> URL = new Field<>("url");
    public static final Field<String> PROJECT = new Field<>("project");
    public static final Field<Rank> RANK = new Field<>("rank");
    public static final Field<Moment> DUE = new Field<>("due");
    public static final Field<Moment> NOT_BEFORE = new Field<>("notBefore");
    public static final Field<Double> WEIGHT = new Field<>("weight");
    public static final Field<List<String>> AFTER = new Field<>("after");
    public static final Field<List<String>> ROUTE = new Field<>("route");
    public static final Field<Boolean> PINNED = new Field<>("pinned");

    public static final List<Field<?>> OF_TASK = List.of(ESTIMATE, POINTS, LOW, HIGH, REMAINING, SPENT);
    public static final List<Field<?>> OF_ITEM =
            List.of(TITLE, URL, PROJECT, RANK, DUE, NOT_BEFORE, WEIGHT, AFTER, ROUTE, PINNED);

    private final String name;

    private Field(String name) {
        this.name = name;
    }

    /** The field's name in an event's JSON. */
    public String name() {
        return name;
    }

    @Override
    public String toString() {
        return name;
    }
}
