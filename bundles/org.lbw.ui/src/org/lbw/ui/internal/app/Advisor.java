package org.lbw.ui.internal.app;

import java.nio.file.Path;
import java.util.List;
import org.eclipse.ui.application.WorkbenchAdvisor;

/** Configures the workbench. */
final class Advisor extends WorkbenchAdvisor {
    static final String NAME = "Lattice Workbench";

    Advisor(List<Path> files) {}

    @Override
    public String getInitialWindowPerspectiveId() {
        return "org.lbw.ui.perspective";
    }
}
