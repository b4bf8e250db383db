/** The run folder: writing it while a run goes on, and reading it afterwards. */
@NullMarked
package org.lbw.runs.internal.store;

import org.jspecify.annotations.NullMarked;
