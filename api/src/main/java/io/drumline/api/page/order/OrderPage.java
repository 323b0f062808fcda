package io.drumline.api.page.order;

import io.drumline.api.page.Frame;
import io.drumline.api.page.Frames;
import io.drumline.api.page.buffers.Trouble;
import io.drumline.domain.BadInput;
import io.drumline.domain.board.Item;
import io.drumline.domain.plan.Headline;
import io.drumline.domain.plan.Plan;
import io.drumline.domain.port.Plans;
import io.quarkus.qute.Location;
import io.quarkus.qute.Template;
import io.quarkus.qute.TemplateInstance;
import io.smallrye.common.annotation.Blocking;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.NotFoundException;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;

@Path("/boards/{board}")
@Produces(MediaType.TEXT_HTML)
@Blocking
public final class OrderPage {
    /** How far back to look for a plan that changed anything. */
    private static final int RECENT_PLANS = 20;

    private final Template order;
    private final Template estimates;
    private final Frames frames;
    private final Plans plans;

    OrderPage(
            @Location("order.html") Template order,
            @Location("estimates.html") Template estimates,
            Frames frames,
            Plans plans) {
        this.order = order;
        this.estimates = estimates;
        this.frames = frames;
        this.plans = plans;
    }

    @GET
    @Operation(hidden = true)
    public TemplateInstance show(
            @PathParam("board") String board,
            @QueryParam("find") @DefaultValue("") String find,
            @QueryParam("page") @DefaultValue("1") String page) {
        Frame frame = frames.of(board);
        Plan plan = frame.plan();
        TemplateInstance view = frame.page(order, "order").data("unestimated", Unestimated.of(frame));
        if (plan == null || plan.order().isEmpty()) {
            return view.data("advice", null);
        }
        List<Line> lines = Line.allOf(plan, frame.words());
        List<Headline> recent = plans.history(frame.board().key(), plan.revision() + 1, RECENT_PLANS);
        return view.data("advice", new Advice(frame.board(), plan, lines, frame.words()))
                .data("trouble", Trouble.among(plan.buffers(), frame.words()).orElse(null))
                .data("listing", Listing.of(lines, find, page))
                .data("nextSteps", NextStep.allOf(frame.board(), plan, lines))
                .data("change", LastChange.among(recent, frame.words()).orElse(null));
    }

    /** The form that edits one item's estimates. */
    @GET
    @Path("estimates")
    @Operation(hidden = true)
    public TemplateInstance estimates(
            @PathParam("board") String board, @QueryParam("item") @DefaultValue("") String key) {
        Frame frame = frames.of(board);
        Item item = frame.board().items().stream()
                .filter(each -> each.key().equals(key) && each.isOpen())
                .findFirst()
                .orElseThrow(
                        () -> new NotFoundException(BadInput.quote(key) + " is finished or no longer on the board."));
        return frame.page(estimates, "order")
                .data("item", item)
                .data("tasks", OpenTask.allOf(item, frame.board().settings()));
    }
}
