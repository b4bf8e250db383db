package org.lbw.geometry.internal.cells;

/** The way from a cell to a neighbour. */
record Link(Site from, Site offset) {}
