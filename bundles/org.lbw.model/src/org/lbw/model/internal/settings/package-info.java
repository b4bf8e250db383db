/** What the annotations of any plugin's model say about its classes and features. */
@NullMarked
package org.lbw.model.internal.settings;

import org.jspecify.annotations.NullMarked;
