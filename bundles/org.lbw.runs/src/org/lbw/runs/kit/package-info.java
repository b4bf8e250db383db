/** Help for testing a physics: runs its cases as the product does, and checks what every physics must do. */
@NullMarked
package org.lbw.runs.kit;

import org.jspecify.annotations.NullMarked;
