/** From a study file to its points. */
@NullMarked
package org.lbw.studies.internal.design;

import org.jspecify.annotations.NullMarked;
