package io.drumline.deploy.report;

import io.drumline.domain.plan.Plan;
import io.drumline.domain.plan.PlannedItem;
import java.io.PrintWriter;
import java.math.BigDecimal;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.jspecify.annotations.Nullable;

/** A plan's order as CSV, a row an item. */
public final class PlanCsv {
    private static final CSVFormat FORMAT = CSVFormat.DEFAULT;

    /** Spreadsheets run a cell that starts so, even after blanks. */
    private static final Pattern FORMULA = Pattern.compile("^(?:[\\t\\r\\n]|[\\s\\p{Z}]*[=+\\-@＝＋－＠])");

    private PlanCsv() {}

    public static void printHeader(PrintWriter out) {
        out.println(FORMAT.format(
                "position", "item", "title", "project", "rank", "hours", "end", "endsAt", "late", "board", "p85"));
    }

    public static void print(Plan plan, PrintWriter out) {
        int position = 0;
        for (PlannedItem item : plan.items()) {
            out.println(FORMAT.format(
                    ++position,
                    text(item.item()),
                    text(item.title()),
                    text(item.project()),
                    item.rank(),
                    number(item.hours()),
                    number(item.end()),
                    item.endsAt(),
                    number(item.late()),
                    plan.board(),
                    item.forecast() == null ? "" : item.forecast().p85()));
        }
    }

    private static String text(@Nullable String text) {
        if (text == null) {
            return "";
        }
        return FORMULA.matcher(text).find() ? "'" + text : text;
    }

    private static String number(double hours) {
        return BigDecimal.valueOf(hours).stripTrailingZeros().toPlainString();
    }
}
