package org.lbw.physics.quantum.internal;

import org.lbw.kernel.Expr;

/**
 * What a scheme shows of its state. Both probabilities are per cell, and add up to 1 at the start.
 *
 * @param probability |Ψ|²
 * @param conserved the form of the probability whose sum the scheme keeps to rounding
 */
record Wave(Complex psi, Expr probability, Expr conserved) {}
