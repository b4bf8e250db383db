/** What is remembered of the text that a model was read from, and help with misspelt names. */
@NullMarked
package org.lbw.model.internal.source;

import org.jspecify.annotations.NullMarked;
