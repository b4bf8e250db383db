/** The application: its window, menus and perspectives. */
@NullMarked
package org.lbw.ui.internal.app;

import org.jspecify.annotations.NullMarked;
