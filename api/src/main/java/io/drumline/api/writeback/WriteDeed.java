package io.drumline.api.writeback;

import io.drumline.domain.audit.Deed;
import io.drumline.domain.audit.DeedKind;
import io.drumline.domain.rank.RankTarget;

/** What the audit trail is told of a write of ranks. One that failed is told too, as it may have moved some. */
final class WriteDeed {
    private WriteDeed() {}

    static Deed of(RankTarget target, WriteOutcome outcome) {
        boolean isUndo = outcome.action() == WriteOutcome.Action.UNDO;
        String did = isUndo
                ? "Undid the last write to " + target.connector()
                : "Applied the order of revision " + outcome.revision() + " to " + target.connector()
                        + (outcome.action() == WriteOutcome.Action.AUTO ? " automatically" : "");
        String rest = switch (outcome.state()) {
            case PARTIAL -> ", and " + Deed.count(outcome.left(), "move") + " could not be made";
            case FAILED -> ", and then the write failed";
            case DONE, WRITING -> "";
        };
        return new Deed(
                isUndo ? DeedKind.ORDER_UNDONE : DeedKind.ORDER_APPLIED,
                target.board(),
                did + ": " + Deed.count(outcome.moved(), "item") + " moved" + rest + ".");
    }
}
