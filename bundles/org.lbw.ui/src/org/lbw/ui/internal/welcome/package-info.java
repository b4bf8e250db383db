/** The welcome page and its gallery of examples. */
@NullMarked
package org.lbw.ui.internal.welcome;

import org.jspecify.annotations.NullMarked;
