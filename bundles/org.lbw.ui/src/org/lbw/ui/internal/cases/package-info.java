/** What is particular to editing a case: its dialect, running it, and keeping a run's steering. */
@NullMarked
package org.lbw.ui.internal.cases;

import org.jspecify.annotations.NullMarked;
