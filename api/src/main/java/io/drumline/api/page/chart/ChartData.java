package io.drumline.api.page.chart;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.quarkus.qute.RawString;
import java.io.UncheckedIOException;

/** Data for a chart, as the content of a JSON script element. */
public final class ChartData {
    private static final ObjectMapper JSON = new ObjectMapper();

    private ChartData() {}

    /** With no {@code <} left in it, no title can end the element. */
    public static RawString of(Object data) {
        try {
            return new RawString(JSON.writeValueAsString(data).replace("<", "\\u003c"));
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }
}
