/** A file's text and its EMF model, kept in step under one undo history. It knows no widget and no particular model. */
@NullMarked
package org.lbw.ui.internal.document;

import org.jspecify.annotations.NullMarked;
