package org.lbw.ui.runs.internal.compare;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.lbw.ui.internal.workspace.Perspectives;
import org.lbw.ui.runs.internal.project.RunEntry;
import org.lbw.ui.runs.internal.support.Background;
import org.lbw.ui.runs.internal.support.PassingInput;

/** The runs to compare. They are called A, B and so on, in this order. */
public record Comparison(List<Path> folders) implements PassingInput {
    /** As many as there are colours for curves. */
    public static final int MOST = 16;

    public static Comparison of(List<RunEntry> runs) {
        return new Comparison(runs.stream().map(RunEntry::folder).toList());
    }

    static String letter(int index) {
        return String.valueOf((char) ('A' + index));
    }

    /** Pictures side by side need the whole window, which the editor gives back when it is closed. */
    public void open() {
        String layout = Perspectives.current(Background.window());
        openIn("org.lbw.ui.runs.comparison");
        Perspectives.show(Background.window(), Perspectives.EDITORS);
        if (Background.window().getActivePage().findEditor(this) instanceof CompareEditor editor) {
            editor.returnTo(layout);
        }
    }

    /** The letter and the name of a run. */
    String label(int index) {
        return letter(index) + ": " + RunEntry.nameOf(folders.get(index));
    }

    @Override
    public String getName() {
        return RunEntry.nameOf(folders.getFirst()) + " and "
                + (folders.size() == 2 ? RunEntry.nameOf(folders.getLast()) : folders.size() - 1 + " more");
    }

    @Override
    public String getToolTipText() {
        return IntStream.range(0, folders.size())
                .mapToObj(i -> letter(i) + ": " + folders.get(i))
                .collect(Collectors.joining("\n"));
    }
}
