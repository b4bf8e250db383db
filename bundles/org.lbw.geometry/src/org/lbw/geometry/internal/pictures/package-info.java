/** Pictures as slices of a scan. TIFF is decoded here, and the other formats by the JDK. */
@NullMarked
package org.lbw.geometry.internal.pictures;

import org.jspecify.annotations.NullMarked;
