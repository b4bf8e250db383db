/** What an editor needs for any plugin's model: what can be added where, new elements, completion and renaming. */
@NullMarked
package org.lbw.model.internal.edit;

import org.jspecify.annotations.NullMarked;
