/** The folder of a study: which run belongs to which point, and the table of results. */
@NullMarked
package org.lbw.studies.internal.folder;

import org.jspecify.annotations.NullMarked;
