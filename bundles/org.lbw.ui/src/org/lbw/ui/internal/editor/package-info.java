/** An editor for any EMF model: a tree and a source page over one file, with validation, markers and quick fixes. */
@NullMarked
package org.lbw.ui.internal.editor;

import org.jspecify.annotations.NullMarked;
