package org.lbw.geometry;

/** What a geometry file holds. */
public sealed interface GeometryData permits Triangles, Voxels {}
