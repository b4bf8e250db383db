/** What the views and editors of this bundle share. */
@NullMarked
package org.lbw.ui.runs.internal.support;

import org.jspecify.annotations.NullMarked;
