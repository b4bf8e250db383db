/** The file formats for fields, and the choice between them. */
@NullMarked
package org.lbw.runs.internal.export;

import org.jspecify.annotations.NullMarked;
