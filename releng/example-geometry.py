#!/usr/bin/env python3
"""Writes wing.stl, rock.npy and fitting.stl, the geometry of the examples. Needs NumPy."""
import struct
from pathlib import Path

import numpy as np

BUNDLES = Path(__file__).resolve().parent.parent / "bundles"
EXAMPLES = BUNDLES / "org.lbw.physics.fluid/examples"


def stl(title: bytes, triangles: list[tuple[np.ndarray, ...]]) -> bytes:
    """A binary STL file."""
    body = b"".join(struct.pack("<12fH", 0, 0, 0, *np.concatenate(corners), 0) for corners in triangles)
    return title.ljust(80) + struct.pack("<I", len(triangles)) + body


def wing(points=24, stations=9):
    """A swept, tapered NACA 0015 wing in mm: root chord 100, tip chord 60, span 240, nose at the origin."""
    turn = np.linspace(0, 2 * np.pi, 2 * points, endpoint=False)
    x = (1 + np.cos(turn)) / 2
    half = 0.75 * (0.2969 * np.sqrt(x) - 0.126 * x - 0.3516 * x**2 + 0.2843 * x**3 - 0.1036 * x**4)
    y = half * np.sign(np.sin(turn).round(12))
    rings = []
    for z in np.linspace(-120, 120, stations):
        chord = 100 - abs(z) / 3
        rings.append(np.stack([abs(z) / 3 + chord * x, chord * y, np.full_like(x, z)], axis=1))
    triangles = []
    for i in range(len(x)):
        j = (i + 1) % len(x)
        for low, high in zip(rings, rings[1:]):
            triangles += [(low[i], low[j], high[j]), (low[i], high[j], high[i])]
        triangles += [(rings[0].mean(0), rings[0][j], rings[0][i]), (rings[-1].mean(0), rings[-1][i], rings[-1][j])]
    return stl(b"Swept NACA 0015 wing, in mm", triangles)


def fitting(sides: int = 48) -> bytes:
    """A turned part in mm, along x: a round nose, a shaft of diameter 3, a flange of diameter 4 and a conical tail."""
    nose = [(-1.5 - 1.5 * np.cos(turn), 1.5 * np.sin(turn)) for turn in np.linspace(0, np.pi / 2, 9)]
    outline = [*nose, (0.0, 1.5), (0.5, 2.0), (1.5, 2.0), (3.0, 0.75), (3.0, 0.0)]
    turns = np.linspace(0, 2 * np.pi, sides, endpoint=False)
    rings = [np.stack([np.full(sides, x), r * np.cos(turns), r * np.sin(turns)], axis=1) + 0.0 for x, r in outline]
    triangles: list[tuple[np.ndarray, ...]] = []
    for i in range(sides):
        j = (i + 1) % sides
        for low, high in zip(rings, rings[1:]):
            triangles += [(low[i], low[j], high[j]), (low[i], high[j], high[i])]
    return stl(b"Turned fitting, in mm", [one for one in triangles if len({tuple(corner) for corner in one}) == 3])


def rock(side=48, radius=6, porosity=0.35):
    """Overlapping round grains in a periodic cube, added until it has that porosity. 1 is solid."""
    random = np.random.RandomState(7)
    centres = np.indices((side,) * 3) + 0.5
    solid = np.zeros((side,) * 3, bool)
    while 1 - solid.mean() > porosity:
        apart = (centres - random.uniform(0, side, (3, 1, 1, 1)) + side / 2) % side - side / 2
        solid |= (apart**2).sum(0) < radius**2
    return solid.astype(np.uint8)


(EXAMPLES / "wing.stl").write_bytes(wing())
np.save(EXAMPLES / "rock.npy", rock())
(BUNDLES / "org.lbw.physics.coupled/examples/fitting.stl").write_bytes(fitting())
