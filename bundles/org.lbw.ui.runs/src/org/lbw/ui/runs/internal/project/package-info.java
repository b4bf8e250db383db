/** The runs and studies in the projects of the workspace, as they are on disk. It has no widgets. */
@NullMarked
package org.lbw.ui.runs.internal.project;

import org.jspecify.annotations.NullMarked;
