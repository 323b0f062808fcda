package io.drumline.ingest.json;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.drumline.domain.Labelled;
import io.drumline.domain.calendar.WorkCalendar;
import io.drumline.domain.event.Changes;
import io.drumline.domain.event.Field;
import io.drumline.domain.event.Moment;
import io.drumline.domain.event.Rank;
import io.drumline.domain.event.Status;
import io.drumline.ingest.value.Dates;
import io.drumline.ingest.value.Limits;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;

/** How one field of an event is read from JSON and written back. */
record FieldJson<T>(Field<T> field, BiFunction<JsonNode, WorkCalendar, T> reader, Function<T, JsonNode> writer) {
    static final List<FieldJson<?>> ALL = List.of(
            duration(Field.ESTIMATE),
            plain(Field.POINTS, node -> Limits.points(Nodes.number(node)), Nodes::of),
            duration(Field.LOW),
            duration(Field.HIGH),
            duration(Field.REMAINING),
            duration(Field.SPENT),
            plain(
                    Field.STATUS,
                    node -> Labelled.parse(Status.class, Nodes.text(node)),
                    status -> Nodes.NEW.textNode(status.label())),
            plain(Field.TITLE, Nodes::text, Nodes.NEW::textNode),
            plain(Field.URL, Nodes::text, Nodes.NEW::textNode),
            plain(Field.PROJECT, Nodes::name, Nodes.NEW::textNode),
            plain(Field.RANK, FieldJson::readRank, FieldJson::writeRank),
            moment(Field.DUE),
            moment(Field.NOT_BEFORE),
            plain(Field.WEIGHT, node -> Limits.weight(Nodes.number(node)), Nodes::of),
            names(Field.AFTER),
            names(Field.ROUTE),
            plain(Field.PINNED, Nodes::truth, Nodes.NEW::booleanNode));

    Changes read(Members event, WorkCalendar calendar, Changes changes) {
        if (!event.mentions(field.name())) {
            return changes;
        }
        return changes.with(
                field,
                event.find(field.name(), node -> reader.apply(node, calendar)).orElse(null));
    }

    void write(Changes changes, ObjectNode event) {
        if (changes.mentions(field)) {
            event.set(field.name(), changes.get(field).map(writer).orElse(Nodes.NEW.nullNode()));
        }
    }

    private static <T> FieldJson<T> plain(Field<T> field, Function<JsonNode, T> reader, Function<T, JsonNode> writer) {
        return new FieldJson<>(field, (node, calendar) -> reader.apply(node), writer);
    }

    private static FieldJson<Long> duration(Field<Long> field) {
        return new FieldJson<>(field, Nodes::minutes, Nodes::hours);
    }

    private static FieldJson<List<String>> names(Field<List<String>> field) {
        return plain(field, node -> Nodes.list(node, Nodes::name), Nodes::texts);
    }

    private static FieldJson<Moment> moment(Field<Moment> field) {
        return new FieldJson<>(
                field, (node, calendar) -> Dates.moment(Nodes.text(node), calendar.zone()), FieldJson::writeMoment);
    }

    private static JsonNode writeMoment(Moment moment) {
        return Nodes.NEW.textNode(
                moment instanceof Moment.Day day
                        ? day.date().toString()
                        : ((Moment.Exact) moment).instant().toString());
    }

    private static Rank readRank(JsonNode node) {
        return node.isTextual() ? new Rank.Text(Nodes.text(node)) : new Rank.Numeric(Nodes.real(node));
    }

    private static JsonNode writeRank(Rank rank) {
        return rank instanceof Rank.Numeric number
                ? Nodes.of(number.value())
                : Nodes.NEW.textNode(((Rank.Text) rank).value());
    }
}
