/** What the readers of geometry files share: faults, limits, and numbers as bytes or text. */
@NullMarked
package org.lbw.geometry.internal.io;

import org.jspecify.annotations.NullMarked;
