/** Pictures and films as files. A file appears under its name only when it is whole. */
@NullMarked
package org.lbw.render.internal.files;

import org.jspecify.annotations.NullMarked;
