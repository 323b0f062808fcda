package example;

import io.drumline.domain.Minutes;
import io.drumline.domain.board.Board;
import io.drumline.domain.board.BoardKey;
import io.drumline.domain.board.Resource;
import io.drumline.domain.board.Settings;
import io.drumline.domain.event.Changes;
import io.drumline.domain.event.Event;
import io.drumline.domain.event.Field;
import io.drumline.domain.event.Stamp;
import io.drumline.domain.fold.Fold;
import io.drumline.domain.plan.Plan;
import io.drumline.sequencer.effort.Effort;
import io.drumline.sequencer.planning.Planning;
import java.time.Duration;
import java.time.Instant;
import java.util.List;

/** Plans three items that each go through Dev and then QA. */
public final class PlanABoard {
    private static final Instant MONDAY = Instant.parse("2027-01-04T09:00:00Z");

    public static void main(String[] args) {
        Settings settings = Settings.DEFAULT.toBuilder()
                .resources(List.of(Resource.named("Dev"), Resource.named("QA")))
                .build();
        List<Event> events = List.of(
                estimate("export", "Dev", 6),
                estimate("export", "QA", 2),
                estimate("login", "Dev", 9),
                estimate("login", "QA", 6),
                estimate("search", "Dev", 4),
                estimate("search", "QA", 5));
        Board board = new Board(new BoardKey("web"), 1, settings, Fold.items(events));

        Plan plan = Planning.of(board, MONDAY).plan(Effort.of(Duration.ofSeconds(1)));

        plan.items().forEach(item -> System.out.println(item.item() + " ends at " + item.endsAt()));
        System.out.println("All work ends after " + plan.makespan() + " working hours.");
    }

    private static Event estimate(String item, String resource, double hours) {
        Changes changes = Changes.NONE.with(Field.ESTIMATE, Minutes.ofHours(hours));
        return Event.ofTask(new Stamp(MONDAY, item + "/" + resource), item, resource, changes);
    }
}
