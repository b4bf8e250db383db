/** Reads, writes and overrides cases. */
@NullMarked
package org.lbw.model.internal.file;

import org.jspecify.annotations.NullMarked;
