/** The editor of study files, and running studies here or through Slurm. */
@NullMarked
package org.lbw.ui.runs.internal.study;

import org.jspecify.annotations.NullMarked;
