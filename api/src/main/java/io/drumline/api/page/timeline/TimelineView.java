package io.drumline.api.page.timeline;

import io.drumline.api.page.Words;
import io.drumline.api.page.chart.ChartData;
import io.drumline.domain.board.Board;
import io.drumline.domain.plan.Buffer;
import io.drumline.domain.plan.Plan;
import io.drumline.domain.plan.PlannedItem;
import io.quarkus.qute.RawString;
import java.util.List;

/** What the timeline's templates show of a plan that has work in it. */
public record TimelineView(String answer, String detail, RawString data) {
    public static TimelineView of(Board board, Plan plan, Words words) {
        Buffer all = plan.buffers().get(0);
        List<PlannedItem> late =
                plan.items().stream().filter(item -> item.late() > 0).toList();
        String missed = late.isEmpty()
                ? ""
                : late.size() == 1
                        ? late.get(0).item() + " misses its due date. "
                        : words.count(late.size(), "item") + " miss their due dates. ";
        int drawn = Gantt.drawn(plan).size();
        String cut = drawn == plan.items().size()
                ? ""
                : " The chart shows the first " + words.count(drawn, "item") + " of the order.";
        return new TimelineView(
                "All work is planned to end on " + words.date(all.endsAt())
                        + (all.baseline() == null ? ", and can be promised for " : ", and is promised for ")
                        + words.date(all.promisedAt()) + ".",
                missed + "The critical chain, the work that holds the rest up, has "
                        + words.count(plan.chain().size(), "step") + ": if one slips, so does the end. Times are in "
                        + board.settings().calendar().zone() + "." + cut,
                ChartData.of(Gantt.of(board, plan, words)));
    }
}
