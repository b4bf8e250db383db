package org.lbw.kernel.internal;

import org.lbw.kernel.Expr;

/** One result of a kernel. */
public record Store(Target target, Expr value) {}
