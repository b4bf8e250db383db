/** Writing files safely, and spelling text in them. */
@NullMarked
package org.lbw.runs.internal.io;

import org.jspecify.annotations.NullMarked;
