/** Reads and writes models as XML that EMF can also read, keeping lines and comments. */
@NullMarked
package org.lbw.model.internal.xml;

import org.jspecify.annotations.NullMarked;
