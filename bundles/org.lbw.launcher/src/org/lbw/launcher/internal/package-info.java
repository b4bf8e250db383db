/** The main classes that the start script runs, on the class path, before there is an OSGi framework. */
@NullMarked
package org.lbw.launcher.internal;

import org.jspecify.annotations.NullMarked;
