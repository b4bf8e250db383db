/** The parts of a flow solver, in lattice units, for any physics that has one. Populations are stored less their rest state w (density 1), which keeps three more digits in single precision. */
@NullMarked
package org.lbw.physics.fluid.method;

import org.jspecify.annotations.NullMarked;
