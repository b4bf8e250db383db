/** The Properties view: a form made from the EMF class of whatever an editor has selected. */
@NullMarked
package org.lbw.ui.internal.properties;

import org.jspecify.annotations.NullMarked;
