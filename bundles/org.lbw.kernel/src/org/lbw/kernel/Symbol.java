package org.lbw.kernel;

/**
 * A named input of an expression: a field value, a coordinate, a parameter. Implement it with a record; two symbols
 * that are equal stand for the same value.
 */
public interface Symbol {}
