/** Does the runs of a study on this machine. */
@NullMarked
package org.lbw.studies.internal.queue;

import org.jspecify.annotations.NullMarked;
