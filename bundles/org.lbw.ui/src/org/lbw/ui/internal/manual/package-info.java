/** The manual, drawn from its Markdown sources. It needs no web browser, since a desktop may lack WebKit. */
@NullMarked
package org.lbw.ui.internal.manual;

import org.jspecify.annotations.NullMarked;
