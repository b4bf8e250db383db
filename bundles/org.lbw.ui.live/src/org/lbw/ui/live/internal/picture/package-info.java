/** From frames to pictures, off the UI thread and without widgets. */
@NullMarked
package org.lbw.ui.live.internal.picture;

import org.jspecify.annotations.NullMarked;
