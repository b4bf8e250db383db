/** Runs a bundle's tests inside the workbench, from a fragment of that bundle. */
@NullMarked
package org.lbw.releng.workbench;

import org.jspecify.annotations.NullMarked;
