/** The commands that control the chosen run. */
@NullMarked
package org.lbw.ui.live.internal.commands;

import org.jspecify.annotations.NullMarked;
