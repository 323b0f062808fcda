package io.drumline.api.page.timeline;

import io.drumline.api.page.Frame;
import io.drumline.api.page.Frames;
import io.drumline.domain.plan.Plan;
import io.quarkus.qute.Location;
import io.quarkus.qute.Template;
import io.quarkus.qute.TemplateInstance;
import io.smallrye.common.annotation.Blocking;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import org.eclipse.microprofile.openapi.annotations.Operation;

@Path("/boards/{board}/timeline")
public final class TimelinePage {
    private final Frames frames;
    private final Template template;

    TimelinePage(Frames frames, @Location("timeline/page") Template template) {
        this.frames = frames;
        this.template = template;
    }

    @GET
    @Blocking
    @Produces(MediaType.TEXT_HTML)
    @Operation(hidden = true)
    public TemplateInstance show(@PathParam("board") String board) {
        Frame frame = frames.of(board);
        Plan plan = frame.plan();
        return frame.page(template, "timeline")
                .data(
                        "timeline",
                        plan == null || plan.buffers().isEmpty()
                                ? null
                                : TimelineView.of(frame.board(), plan, frame.words()));
    }
}
