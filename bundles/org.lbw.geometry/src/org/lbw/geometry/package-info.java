/** What a reader of geometry files implements and returns. */
@NullMarked
package org.lbw.geometry;

import org.jspecify.annotations.NullMarked;
