package org.lbw.ui.live.internal.run;

import java.nio.file.Path;
import org.lbw.ui.live.internal.source.RunSource;

/**
 * Where the folders of a run go, what they are named after, and who hears of them.
 *
 * @param origin as {@link RunSource#origin}
 */
record Destination(Path parent, String name, String origin, CaseOwner owner) {}
