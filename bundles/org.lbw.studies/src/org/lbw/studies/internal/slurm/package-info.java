/** Does the runs of a study as job arrays of Slurm. */
@NullMarked
package org.lbw.studies.internal.slurm;

import org.jspecify.annotations.NullMarked;
