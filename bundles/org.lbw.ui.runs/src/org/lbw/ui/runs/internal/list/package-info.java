/** The Runs view: the table of all runs, and what can be done with them. */
@NullMarked
package org.lbw.ui.runs.internal.list;

import org.jspecify.annotations.NullMarked;
