/** Reads tables of text, for studies, formulas and plots. */
@NullMarked
package org.lbw.model.internal.table;

import org.jspecify.annotations.NullMarked;
