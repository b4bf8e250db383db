/** Makes the pictures of the examples, and the gallery of the manual. */
@NullMarked
package org.lbw.releng.pictures;

import org.jspecify.annotations.NullMarked;
