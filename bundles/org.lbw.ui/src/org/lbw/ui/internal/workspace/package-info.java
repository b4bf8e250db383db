/** Projects, files and the ways of opening them. */
@NullMarked
package org.lbw.ui.internal.workspace;

import org.jspecify.annotations.NullMarked;
