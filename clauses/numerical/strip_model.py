"""An open section as finite strips, simply supported, buckling in one half sine wave.

Each node has four freedoms: y, z, warping and rotation. Across a strip the displacements in its plane are linear,
and the deflection is cubic. Lengths are in any one unit, and stresses are shares of E.
"""

import math
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

Array = np.ndarray[Any, np.dtype[np.float64]]
Y, Z, WARPING, ROTATION = (slice(freedom, None, 4) for freedom in range(4))

_CHORDS = 3  # of a rounded corner, as for the gross properties
_STRIPS_IN_WIDEST, _STRIPS_IN_OUTLINE = 8, 40
_NARROWEST = 0.2  # of the thickness; a narrower strip would spoil the conditioning
_NOISE = 1e-9


@dataclass(frozen=True)
class Outline:
    """A chain of plates. `stresses` are at its points, as shares of a reference stress; compression is positive.

    If it is `held`, the middle of its middle plate can neither move along y nor turn.
    """

    y: tuple[float, ...]
    z: tuple[float, ...]
    stresses: tuple[float, ...]
    thicknesses: tuple[float, ...]
    radius: float
    nu: float
    held: bool = False


def mesh(outline: Outline) -> tuple[Array, Array]:
    """The rows (y, z, stress) of the nodes, and the thickness of each strip."""
    points = np.array([outline.y, outline.z, outline.stresses]).T
    widths = np.hypot(*np.diff(points[:, :2], axis=0).T)
    if not (len(widths) == len(outline.thicknesses) > 0 and widths.min() > 0 and min(outline.thicknesses) > 0):
        raise ArithmeticError("not a chain of plates")
    along = np.diff(points, axis=0) / widths[:, None]
    corners = [_corner(*each, outline.radius) for each in zip(points[1:-1], along[:-1], along[1:], strict=True)]
    corners = [[points[0]], *corners, [points[-1]]]
    size = max(widths.max() / _STRIPS_IN_WIDEST, widths.sum() / _STRIPS_IN_OUTLINE)
    fewest = max(1, min(3, _STRIPS_IN_OUTLINE // len(widths)))
    nodes, thicknesses = [points[0]], []
    for number, thickness in enumerate(outline.thicknesses):
        start, end = corners[number][-1], corners[number + 1][0]
        if (end - start)[:2] @ along[number, :2] < 0:
            raise ArithmeticError("the corners overlap")
        count = max(fewest, math.ceil(widths[number] / size - _NOISE))
        if outline.held and number == len(widths) // 2:
            count += count % 2
        for node in (*np.linspace(start, end, count + 1)[1:], *corners[number + 1][1:]):
            if math.dist(node[:2], nodes[-1][:2]) > _NARROWEST * thickness:
                nodes.append(node)
                thicknesses.append(thickness)
    return np.array(nodes), np.array(thicknesses)


def _corner(point: Array, before: Array, after: Array, radius: float) -> list[Array]:
    """The points of an arc. Each is a blend of the two directions, which carry the stress along with them."""
    turn = math.acos(min(1.0, max(-1.0, float(before[:2] @ after[:2]))))
    if not radius or turn < 1e-6:
        return [point]
    start, inward = point - radius * math.tan(turn / 2) * before, (after - math.cos(turn) * before) / math.sin(turn)
    angles = np.linspace(0, turn, _CHORDS + 1)
    return [start + radius * (math.sin(angle) * before + (1 - math.cos(angle)) * inward) for angle in angles]


class StripModel:
    """With k = pi/half-wavelength, the stiffness is the sum of k**n * elastic[n], less stress * k**2 * geometric."""

    def __init__(self, outline: Outline) -> None:
        self.nodes, self.thicknesses = mesh(outline)
        spans = np.diff(self.nodes[:, :2], axis=0)
        self.widths = np.hypot(*spans.T)
        self.directions = spans / self.widths[:, None]
        self.size = 4 * len(self.nodes)
        self.elastic, self.geometric = np.zeros((5, self.size, self.size)), np.zeros((self.size, self.size))
        for number, (elastic, geometric) in enumerate(zip(*self._strips(outline.nu), strict=True)):
            own = slice(4 * number, 4 * number + 8)
            self.elastic[:, own, own] += elastic
            self.geometric[own, own] += geometric
        if outline.held:
            self._hold(np.array([outline.y, outline.z]).T[len(outline.y) // 2 - 1 :][:2].mean(axis=0))

    def _hold(self, point: Array) -> None:
        node = int(np.argmin(np.hypot(*(self.nodes[:, :2] - point).T)))
        for freedom in (4 * node + Y.start, 4 * node + ROTATION.start):
            for matrix in (*self.elastic, self.geometric):
                matrix[freedom], matrix[:, freedom] = 0, 0
            self.elastic[0, freedom, freedom] = 1

    def _strips(self, nu: float) -> tuple[Array, Array]:
        """The matrices of each strip, by Gauss's rule, which is exact here."""
        places, weights = np.polynomial.legendre.leggauss(4)
        x, b, t = (places + 1) / 2, self.widths[:, None], self.thicknesses
        cos, sin = self.directions.T[:, :, None]
        nil = np.zeros((len(b), len(x)))

        def row(*terms: Any) -> Array:
            return np.stack([term + nil for term in terms], axis=-1)

        def across(first: Any, second: Any) -> Array:
            return row(first * cos, first * sin, 0, 0, second * cos, second * sin, 0, 0)

        def along(first: Any, second: Any) -> Array:
            return row(0, 0, first, 0, 0, 0, second, 0)

        def normal(first: Any, turn_1: Any, second: Any, turn_2: Any) -> Array:
            return row(-first * sin, first * cos, 0, turn_1, -second * sin, second * cos, 0, turn_2)

        u, v = across(1 - x, x), along(1 - x, x)
        w = normal(1 - 3 * x**2 + 2 * x**3, b * x * (1 - x) ** 2, 3 * x**2 - 2 * x**3, b * x**2 * (x - 1))
        slope = normal(6 * x * (x - 1) / b, 1 - 4 * x + 3 * x**2, 6 * x * (1 - x) / b, 3 * x**2 - 2 * x)
        curvature = normal((12 * x - 6) / b**2, (6 * x - 4) / b, (6 - 12 * x) / b**2, (6 * x - 2) / b)
        none = 0 * u
        # By power of k: the three membrane strains, then the three curvatures.
        strains = np.array([
            [across(-1 / b, 1 / b), none, along(-1 / b, 1 / b), -curvature, none, none],
            [none, -v, u, none, none, 2 * slope],
            [none, none, none, none, w, none],
        ])  # fmt: skip
        plane = np.array([[1, nu, 0], [nu, 1, 0], [0, 0, (1 - nu) / 2]]) / (1 - nu**2)
        rigidity = np.zeros((len(b), 6, 6))
        rigidity[:, :3, :3], rigidity[:, 3:, 3:] = t[:, None, None] * plane, t[:, None, None] ** 3 / 12 * plane
        share = b * weights / 2
        forces = np.einsum("sab,pbsgj,sg->pasgj", rigidity, strains, share)
        elastic = np.zeros((len(b), 5, 8, 8))
        for first, second in np.ndindex(3, 3):
            elastic[:, first + second] += np.einsum("asgi,asgj->sij", strains[first], forces[second])
        force = t[:, None] * share * (self.nodes[:-1, 2:] * (1 - x) + self.nodes[1:, 2:] * x)
        moves = np.array([u, v, w])
        return elastic, np.einsum("asgi,asgj,sg->sij", moves, moves, force)

    def stress(self, length: float) -> float:
        """The lowest reference stress at which the section buckles; infinite if it never does."""
        return _lowest(_stiffness(self.elastic, length), (math.pi / length) ** 2 * self.geometric)

    def shape(self, length: float) -> Array:
        """The rows (y, z, dy, dz) of the nodes and of the middles of the strips. The largest movement is 1."""
        inverse = np.linalg.inv(np.linalg.cholesky(_stiffness(self.elastic, length)))
        mode = inverse.T @ np.linalg.eigh(inverse @ self.geometric @ inverse.T)[1][:, -1]
        nodes = np.column_stack([self.nodes[:, :2], mode[Y], mode[Z]])
        middles = (nodes[1:] + nodes[:-1]) / 2
        bulge = -self.widths * np.diff(mode[ROTATION]) / 8
        middles[:, 2:] += bulge[:, None] * self.directions[:, ::-1] * (-1, 1)
        points = np.insert(nodes, range(1, len(nodes)), middles, axis=0)
        moves = points[:, 2:].ravel()
        # The first of the largest sets the sign, so that noise cannot turn the drawing of a symmetrical section.
        sign = np.sign(moves[np.argmax(np.abs(moves) > 0.999 * np.abs(moves).max())])
        points[:, 2:] *= sign / np.hypot(points[:, 2], points[:, 3]).max()
        return points

    @cached_property
    def _constraints(self) -> Array:
        """No strip stretches across its width, and none shears in its plane. Warping is counted per unit of k."""
        rows = np.zeros((2 * len(self.widths), self.size))
        for number, (direction, width) in enumerate(zip(self.directions, self.widths, strict=True)):
            own = slice(4 * number, 4 * number + 8)
            rows[2 * number, own] = [*direction, 0, 0, *-direction, 0, 0]
            rows[2 * number + 1, own] = [*direction, -1 / width, 0, 0, 0, 1 / width, 0]
        return rows

    @cached_property
    def local(self) -> "Family":
        """The plates bend, and the folds stay where they are."""
        return Family(self, _null_space(np.vstack([self._constraints, np.eye(self.size)[WARPING]])))

    @cached_property
    def distortional(self) -> "Family":
        """The folds move, with a warping that has no resultant, and the plates follow them as a plane frame does."""
        local, frame = self.local.basis, self.elastic[0]
        folds = _null_space(np.vstack([self._constraints, local.T]))
        # The integral of the product of two linear functions over each strip.
        areas = self.widths * self.thicknesses / 6
        overlap = np.diag(2 * (np.append(areas, 0) + np.append(0, areas))) + np.diag(areas, 1) + np.diag(areas, -1)
        resultants = self._beam_warpings() @ overlap @ folds[WARPING]
        folds = folds @ _null_space(resultants)
        following = np.linalg.lstsq(local.T @ frame @ local, local.T @ frame @ folds, rcond=None)[0]
        return Family(self, folds - local @ following)

    def _beam_warpings(self) -> Array:
        """Those of a section that keeps its shape: uniform, the two coordinates, and the sectorial one."""
        y, z = (self.nodes[:, :2] - self.nodes[:, :2].mean(axis=0)).T / self.widths.sum()
        return np.array([np.ones_like(y), y, z, np.append(0, np.cumsum(y[:-1] * z[1:] - y[1:] * z[:-1]))])


class Family:
    """A model that may buckle in one family of shapes alone: a pure mode."""

    def __init__(self, model: StripModel, basis: Array) -> None:
        self.basis = basis
        self.count = basis.shape[1]
        warping = np.zeros_like(basis)
        warping[WARPING] = basis[WARPING]
        parts = (basis - warping, warping)
        self.elastic, self.geometric = np.zeros((7, self.count, self.count)), np.zeros((3, self.count, self.count))
        for first, second in np.ndindex(2, 2):
            self.elastic[first + second : first + second + 5] += parts[first].T @ model.elastic @ parts[second]
            self.geometric[first + second] += parts[first].T @ model.geometric @ parts[second]

    def stress(self, length: float) -> float:
        load = (math.pi / length) ** 2 * _stiffness(self.geometric, length)
        return _lowest(_stiffness(self.elastic, length), load)


def _stiffness(terms: Array, length: float) -> Array:
    return np.tensordot((math.pi / length) ** np.arange(len(terms)), terms, 1)


def _lowest(stiffness: Array, load: Array) -> float:
    inverse = np.linalg.inv(np.linalg.cholesky(stiffness))
    inverses = np.linalg.eigvalsh(inverse @ load @ inverse.T)
    return float(1 / inverses[-1]) if inverses[-1] > _NOISE * abs(inverses[0]) else math.inf


def _null_space(matrix: Array) -> Array:
    _, sizes, vectors = np.linalg.svd(matrix)
    return np.array(vectors[np.count_nonzero(sizes > _NOISE * sizes[0]) :].T)
