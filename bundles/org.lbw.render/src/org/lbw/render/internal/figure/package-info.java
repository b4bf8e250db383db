/** Finished pictures of fields, with title, axes and legend, drawn without a display. */
@NullMarked
package org.lbw.render.internal.figure;

import org.jspecify.annotations.NullMarked;
