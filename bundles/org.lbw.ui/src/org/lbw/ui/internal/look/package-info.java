/** Icons, colours and themes. */
@NullMarked
package org.lbw.ui.internal.look;

import org.jspecify.annotations.NullMarked;
