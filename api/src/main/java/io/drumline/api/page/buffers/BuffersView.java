package io.drumline.api.page.buffers;

import io.drumline.api.page.Words;
import io.drumline.api.page.chart.ChartData;
import io.drumline.api.page.chart.Names;
import io.drumline.domain.board.Board;
import io.drumline.domain.plan.Buffer;
import io.drumline.domain.plan.FeverPoint;
import io.drumline.domain.plan.Plan;
import io.drumline.domain.plan.Signal;
import io.quarkus.qute.RawString;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * What the buffers' templates show of a plan that has work in it.
 *
 * @param cards the board as a whole, then its projects, worst first
 */
public record BuffersView(String answer, List<ProjectCard> cards, RawString data) {
    public static BuffersView of(Board board, Plan plan, List<FeverPoint> trails, Words words) {
        Names names = new Names(board);
        List<Buffer> sorted = plan.buffers().stream().sorted(Names.WORST_FIRST).toList();
        List<Buffer> projects = sorted.stream()
                .filter(buffer -> buffer.kind() == Buffer.Kind.PROJECT)
                .toList();
        Map<Optional<String>, List<Buffer>> feeding = sorted.stream()
                .filter(buffer -> buffer.kind() == Buffer.Kind.FEEDING)
                .collect(Collectors.groupingBy(buffer -> Optional.ofNullable(buffer.project())));
        return new BuffersView(
                answer(projects, words),
                projects.stream()
                        .map(buffer -> ProjectCard.of(
                                buffer,
                                feeding.getOrDefault(Optional.ofNullable(buffer.project()), List.of()),
                                names,
                                words))
                        .toList(),
                ChartData.of(Fever.of(board.settings().signals(), projects, trails)));
    }

    private static String answer(List<Buffer> projects, Words words) {
        Buffer all = projects.get(0);
        if (projects.stream().allMatch(buffer -> buffer.baseline() == null)) {
            return "No buffer is in use yet. All work can be promised for " + words.date(all.promisedAt()) + ".";
        }
        List<Buffer> troubled = projects.stream()
                .skip(1)
                .filter(buffer -> buffer.signal() != Signal.GREEN)
                .toList();
        Buffer worst =
                troubled.isEmpty() || all.signal().compareTo(troubled.get(0).signal()) > 0 ? all : troubled.get(0);
        if (worst.signal() == Signal.GREEN) {
            return "Nothing is in trouble. All work is promised for " + words.date(all.promisedAt()) + ".";
        }
        int others = troubled.size() - (worst.project() == null ? 0 : 1);
        return Objects.requireNonNullElse(worst.project(), "The work as a whole")
                + (worst.signal() == Signal.RED ? " needs action" : " needs watching") + ": it has used "
                + words.percent(worst.consumed()) + " of its buffer at " + words.percent(worst.complete())
                + " progress."
                + (others == 0
                        ? ""
                        : " Keep an eye on "
                                + (others == 1
                                        ? troubled.get(troubled.size() - 1).name()
                                        : words.count(others, "project"))
                                + " too.");
    }
}
