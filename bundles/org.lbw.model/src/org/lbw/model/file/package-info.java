/** Reads, writes and overrides cases. */
@NullMarked
package org.lbw.model.file;

import org.jspecify.annotations.NullMarked;
