/** What the runs of a study show together: convergence, crossings, plots, and the report that holds them. */
@NullMarked
package org.lbw.studies.internal.report;

import org.jspecify.annotations.NullMarked;
