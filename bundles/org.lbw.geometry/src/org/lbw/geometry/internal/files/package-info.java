/** Readers for STL, images and voxel arrays. */
@NullMarked
package org.lbw.geometry.internal.files;

import org.jspecify.annotations.NullMarked;
