package io.drumline.ingest.json;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.drumline.domain.Labelled;
import io.drumline.domain.board.Assumption;
import io.drumline.domain.board.Objective;
import io.drumline.domain.board.Resource;
import io.drumline.domain.board.Settings;
import io.drumline.domain.board.SignalLines;
import io.drumline.domain.board.Sizing;
import io.drumline.domain.calendar.WorkCalendar;
import io.drumline.ingest.value.Durations;
import io.drumline.ingest.value.Limits;
import io.drumline.ingest.value.Numbers;
import java.util.List;

/** A board's settings as JSON. */
public final class SettingsJson {
    /** What an answer adds to the settings, so that it can be sent back as it is. */
    static final List<String> ENVELOPE = List.of("board", "revision", "receipt");

    private static final List<String> FIELDS = List.of(
            "name", "resources", "calendar", "objective", "stability", "buffer", "signals", "hoursPerPoint", "assume");
    private static final List<String> OF_RESOURCE = List.of("name", "lanes", "availability", "daysOff");
    private static final List<String> OF_SIGNALS = List.of("greenBase", "greenSlope", "redBase", "redSlope");

    private SettingsJson() {}

    /** An absent field keeps the value of {@code base}, null brings back the default, and a list is replaced whole. */
    public static Settings read(JsonNode node, Settings base) {
        Members json = new Members(node, FIELDS, ENVELOPE);
        Settings standard = Settings.DEFAULT;
        WorkCalendar calendar = json.over(
                "calendar", base.calendar(), standard.calendar(), value -> CalendarJson.read(value, base.calendar()));
        Settings.Builder settings = base.toBuilder()
                .calendar(calendar)
                .resources(json.over("resources", base.resources(), standard.resources(), SettingsJson::resources))
                .objective(json.over(
                        "objective",
                        base.objective(),
                        standard.objective(),
                        value -> Labelled.parse(Objective.class, Nodes.text(value))))
                .stability(json.over("stability", base.stability(), standard.stability(), Nodes::real))
                .buffer(json.over(
                        "buffer",
                        base.buffer(),
                        standard.buffer(),
                        value -> Labelled.parse(Sizing.class, Nodes.text(value))))
                .signals(json.over(
                        "signals", base.signals(), standard.signals(), value -> signals(value, base.signals())))
                .hoursPerPoint(json.over("hoursPerPoint", base.hoursPerPoint(), standard.hoursPerPoint(), Nodes::real));
        if (json.mentions("name")) {
            settings.name(json.find("name", Nodes::name).orElse(null));
        }
        if (json.mentions("assume")) {
            settings.assume(
                    json.find("assume", value -> assumption(value, calendar)).orElse(null));
        }
        return settings.build();
    }

    /** Every field, so that reading it over any base gives equal settings. */
    public static ObjectNode write(Settings settings) {
        ObjectNode json = Nodes.NEW.objectNode().put("name", settings.name());
        ArrayNode resources = json.putArray("resources");
        for (Resource resource : settings.resources()) {
            ObjectNode one = resources.addObject().put("name", resource.name()).put("lanes", resource.lanes());
            one.set("availability", Nodes.of(resource.availability()));
            one.set("daysOff", Nodes.texts(resource.daysOff()));
        }
        json.set("calendar", CalendarJson.write(settings.calendar()));
        json.put("objective", settings.objective().label());
        json.set("stability", Nodes.of(settings.stability()));
        json.put("buffer", settings.buffer().label());
        json.putObject("signals")
                .put("greenBase", settings.signals().greenBase())
                .put("greenSlope", settings.signals().greenSlope())
                .put("redBase", settings.signals().redBase())
                .put("redSlope", settings.signals().redSlope());
        json.set("hoursPerPoint", Nodes.of(settings.hoursPerPoint()));
        if (settings.assume() instanceof Assumption.Fixed fixed) {
            json.set("assume", Nodes.hours(fixed.minutes()));
        } else {
            json.put("assume", settings.assume() == null ? null : "median");
        }
        return json;
    }

    private static List<Resource> resources(JsonNode node) {
        Limits.resources(node.size());
        List<Resource> resources =
                Nodes.list(node, one -> one.isTextual() ? Resource.named(Nodes.name(one)) : resource(one));
        Limits.daysOff(resources.stream().mapToLong(one -> one.daysOff().size()).sum());
        return resources;
    }

    private static Resource resource(JsonNode node) {
        Members json = new Members(node, OF_RESOURCE);
        return new Resource(
                json.required("name", Nodes::name, "Dev"),
                json.find("lanes", lanes -> Numbers.whole(Nodes.number(lanes))).orElse(1),
                json.find("availability", Nodes::real).orElse(1.0),
                json.find("daysOff", CalendarJson::dates).orElse(List.of()));
    }

    private static SignalLines signals(JsonNode node, SignalLines base) {
        Members json = new Members(node, OF_SIGNALS);
        SignalLines standard = SignalLines.DEFAULT;
        return new SignalLines(
                json.over("greenBase", base.greenBase(), standard.greenBase(), Nodes::real),
                json.over("greenSlope", base.greenSlope(), standard.greenSlope(), Nodes::real),
                json.over("redBase", base.redBase(), standard.redBase(), Nodes::real),
                json.over("redSlope", base.redSlope(), standard.redSlope(), Nodes::real));
    }

    private static Assumption assumption(JsonNode node, WorkCalendar calendar) {
        return node.isTextual()
                ? Durations.assumption(Nodes.text(node), calendar)
                : new Assumption.Fixed(Nodes.minutes(node, calendar));
    }
}
