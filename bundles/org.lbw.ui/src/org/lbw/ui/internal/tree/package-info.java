/** The tree of any EMF document, with its menus, clipboard and drag and drop. */
@NullMarked
package org.lbw.ui.internal.tree;

import org.jspecify.annotations.NullMarked;
