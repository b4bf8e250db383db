/** The New Project and New Case wizards. */
@NullMarked
package org.lbw.ui.internal.wizards;

import org.jspecify.annotations.NullMarked;
