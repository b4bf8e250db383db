package org.lbw.ui.live.internal.run;

import java.nio.file.Path;

/** Where the folders of a run go, what they are named after, and who hears of them. */
record Destination(Path parent, String name, CaseOwner owner) {}
