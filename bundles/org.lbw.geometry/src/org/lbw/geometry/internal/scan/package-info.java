/** Scans: the values in a file of voxels, and how they are parted into solid and pore. */
@NullMarked
package org.lbw.geometry.internal.scan;

import org.jspecify.annotations.NullMarked;
