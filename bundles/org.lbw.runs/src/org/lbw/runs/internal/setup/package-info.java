/** Sets up cases through jobs. */
@NullMarked
package org.lbw.runs.internal.setup;

import org.jspecify.annotations.NullMarked;
