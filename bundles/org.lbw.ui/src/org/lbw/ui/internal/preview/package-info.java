/** The picture of a case's geometry and initial state beside the tree. */
@NullMarked
package org.lbw.ui.internal.preview;

import org.jspecify.annotations.NullMarked;
