/** Volumes with a header of text: NRRD, MetaImage and VTK's image data. */
@NullMarked
package org.lbw.geometry.internal.volumes;

import org.jspecify.annotations.NullMarked;
