"""Critical stresses from cufsm-rs-py, a port of CUFSM, on a mesh of its own. N and mm; compression is positive."""

from itertools import pairwise
from math import ceil, dist

import cufsm_rs
import numpy as np

E, NU = 210000, 0.3


def model(points, t, stress, held=False):
    """`stress` is a function of (y, z). A hat that is `held` keeps the symmetry of its node at y = 0."""
    widths = [dist(p, q) for p, q in pairwise(points)]
    nodes = [points[0]]
    for (p, q), width in zip(pairwise(points), widths, strict=True):
        count = 1 if width < 2 * t else max(3, ceil(6 * width / max(widths)))
        count += count % 2 if p[0] < 0 < q[0] else 0
        nodes += np.linspace(p, q, count + 1)[1:].tolist()
    free = [0 if held and abs(y) < 1e-6 else 1 for y, _ in nodes]
    return cufsm_rs.Model(
        prop=[[1, E, E, NU, NU, E / (2 + 2 * NU)]],
        node=[[n, y, z, free[n - 1], 1, 1, free[n - 1], stress(y, z)] for n, (y, z) in enumerate(nodes, 1)],
        elem=[[number, number, number + 1, t, 1] for number in range(1, len(nodes))],
    )


def curve(strips, lengths, mode=None):
    return np.nan_to_num(cufsm_rs.strip(strips, lengths, neigs=1, spaces=mode).curve, nan=np.inf)


def pure_length(corners, t, stress, mode):
    """Where the pure mode, "L" or "D", is weakest."""
    strips, widest = model(corners, t, stress), max(dist(p, q) for p, q in pairwise(corners))
    lengths = widest * np.geomspace(*{"L": (0.1, 10), "D": (0.5, 50)}[mode], 9)
    for spread in (1.78, 1.16, 1.04):
        best = lengths[np.argmin(curve(strips, lengths, mode))]
        lengths = np.geomspace(best / spread, best * spread, 9)
    return lengths[np.argmin(curve(strips, lengths, mode))]


def distortional(corners, outline, t, stress, held=False):
    """The minimum of the full curve near the pure mode's length, or else its value there."""
    length = pure_length(corners, t, stress, "D")
    values = curve(model(outline, t, stress, held), length * 1.06 ** np.arange(-9, 10))
    return min([values[9], *(b for a, b, c in zip(values, values[1:], values[2:], strict=False) if a > b <= c)])
