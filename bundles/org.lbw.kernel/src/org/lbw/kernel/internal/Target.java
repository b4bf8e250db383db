package org.lbw.kernel.internal;

/** Where an element stores a value. */
public sealed interface Target permits Source.Stream, Source.Gathered {}
