/** The XML text of any EMF document, coloured and kept in step with its model. */
@NullMarked
package org.lbw.ui.internal.source;

import org.jspecify.annotations.NullMarked;
