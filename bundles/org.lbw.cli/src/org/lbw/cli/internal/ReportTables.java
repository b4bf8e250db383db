package org.lbw.cli.internal;

import java.util.List;
import java.util.stream.Stream;
import org.lbw.model.Caveat;
import org.lbw.model.internal.source.Numbers;
import org.lbw.runs.internal.run.Verdict;
import org.lbw.runs.internal.verify.Report;

/** The tables of {@code lbw verify}. */
final class ReportTables {
    private static final List<String> HEADING =
            List.of("Result", "Measured", "Reference", "Error", "Tolerance", "Verdict", "Source");

    private ReportTables() {}

    static String word(Report.Ending ending) {
        return ending == Report.Ending.PASSED ? "passed" : ending.name();
    }

    static Table of(Report report) {
        Table table = new Table().row(HEADING.toArray(String[]::new));
        report.verdicts().forEach(verdict -> table.row(cells(verdict).toArray(String[]::new)));
        return table;
    }

    static Table markdown(List<Report> reports) {
        Table table = new Table().row(after("Case", HEADING));
        for (Report report : reports) {
            report.verdicts().forEach(verdict -> table.row(after(report.label(), cells(verdict))));
            if (report.verdicts().isEmpty() || report.ending() == Report.Ending.WARNED) {
                table.row(report.label(), "", "", "", "", "", word(report.ending()), "");
            }
        }
        return table;
    }

    private static String[] after(String first, List<String> others) {
        return Stream.concat(Stream.of(first), others.stream()).toArray(String[]::new);
    }

    private static List<String> cells(Verdict verdict) {
        boolean hasReference = !Double.isNaN(verdict.reference());
        return List.of(
                verdict.result()
                        + (Double.isNaN(verdict.at()) ? "" : " (worst, at " + Words.rounded(verdict.at(), 4) + ")"),
                Words.quantity(verdict.value(), verdict.unit()),
                hasReference ? Words.quantity(verdict.reference(), verdict.unit()) : bounds(verdict),
                hasReference ? difference(Math.abs(verdict.value() - verdict.reference()), verdict) : "",
                hasReference ? difference(verdict.tolerance(), verdict) : "",
                (verdict.passes() ? "pass" : "FAIL") + mark(verdict.caveat()),
                verdict.source());
    }

    private static String mark(Caveat caveat) {
        return switch (caveat) {
            case NONE -> "";
            case CORRECTOR -> " (corrector)";
            case CALIBRATED -> " (calibrated)";
            case OWN_REFERENCE -> " (own reference)";
        };
    }

    private static String bounds(Verdict verdict) {
        if (Double.isInfinite(verdict.lowest())) {
            return "at most " + Words.quantity(verdict.highest(), verdict.unit());
        }
        return Double.isInfinite(verdict.highest())
                ? "at least " + Words.quantity(verdict.lowest(), verdict.unit())
                : Numbers.brief(verdict.lowest()) + " to " + Words.quantity(verdict.highest(), verdict.unit());
    }

    /** In per cent of the reference, unless that is zero or a point of a table, which may be nearly so. */
    private static String difference(double size, Verdict verdict) {
        if (!Double.isFinite(size)) {
            return "";
        }
        return verdict.reference() == 0 || !Double.isNaN(verdict.at())
                ? Words.rounded(size, 2) + Words.suffix(verdict.unit())
                : Words.rounded(100 * size / Math.abs(verdict.reference()), 2) + "%";
    }
}
