/** Writes a new plugin, and builds one against this installation with the tools in its {@code sdk} folder. */
@NullMarked
package org.lbw.sdk.internal;

import org.jspecify.annotations.NullMarked;
