"""Cold-formed sections and members, by hand.

A model-written calculation, made from the standard without sight of the program's clauses. A stiffener's rounded
corner and a hat's distortion were added by the author of those clauses.
Sources: EN 1993-1-3 (3.2.2, 5.1 to 5.5.3.3, 6, Annexes C and D), with EN 1993-1-5 and EN 1993-1-1 where it cites them.
Units: N, mm, degrees. y points right and z up; compression is positive. Limits of application are not checked.
A section is a list of mid-line segments (start, end, thickness); a lost strip has a negative thickness.
"""

from collections import namedtuple
from itertools import pairwise
from math import atan, atan2, copysign, cos, degrees, dist, pi, radians, sin, sqrt, tan

from by_hand import cufsm

Steel = namedtuple("Steel", "f_yb f_u E G gamma_M0 gamma_M1", defaults=(210000, 81000, 1, 1))
Section = namedtuple(
    "Section",
    "shape h b_top b_bottom t t_g r c d lip_angle web_angle h_outer h_fold recess",
    defaults=(0, 0, 90, 90, 0, 0, 0),
)
Method = namedtuple("Method", "corners iterate outstands", defaults=("rounded", True, "width"))

# A plate runs from `start` to `end`, its intersection points; `start` is the supported end of a flange, lip or leg.
# Its notional width `b` begins `g` after `start`. `side` is "top" or "bottom"; `part` numbers back-to-back channels.
Plate = namedtuple("Plate", "role side part start end g b")

NU = 0.3
CHORDS = 90  # per corner arc
TINY = 1e-9
WEB = ("web", "outer", "fold", "inner")
CURVES = {"a": 0.21, "b": 0.34, "c": 0.49}


# Geometry


def _between(p, q, s):
    """The point s from p towards q."""
    k = s / dist(p, q)
    return (p[0] + k * (q[0] - p[0]), p[1] + k * (q[1] - p[1]))


def _flange_points(s, b, right, up):
    """A flange's intersection points, from the web outwards."""
    z = up * (s.h - s.t_g) / 2
    if not s.c:
        return [(0, z), (right * (b - s.t_g / 2), z)]
    phi = radians(s.lip_angle)
    back = s.t_g / 2 * tan(phi / 2)
    y = b - s.t_g / 2 - back
    c = s.c - back - (s.t_g / 2 if s.d else 0)
    points = [(0, z), (right * y, z), (right * (y + c * cos(phi)), z - up * c * sin(phi))]
    if s.d:
        points.append((right * (y - (s.d - s.t_g / 2)), z - up * c))
    return points


def _outlines(s):
    """One (points, labels) per sheet; a label is (role, side, whether the plate runs against the outline)."""
    z = (s.h - s.t_g) / 2
    if s.shape == "angle":
        if s.c:
            raise ValueError("an angle has no lips")
        points = [(s.b_top - s.t_g / 2, 0), (0, 0), (0, s.h - s.t_g / 2)]
        return [(points, [("leg", "bottom", True), ("leg", "top", False)])]
    if s.shape == "hat":
        phi = radians(s.web_angle)
        back = s.t_g / 2 * tan(phi / 2)
        top = s.b_top / 2 - back
        foot = top + 2 * z * cos(phi) / sin(phi)
        tip = foot + s.c - back
        points = [(-tip, -z), (-foot, -z), (-top, z), (top, z), (foot, -z), (tip, -z)]
        web = ("web", None, False)
        return [(points, [("brim", "bottom", True), web, ("crown", "top", False), web, ("brim", "bottom", False)])]
    if s.shape not in ("C", "Z", "sigma", "back-to-back"):
        raise ValueError(f"unknown shape {s.shape}")
    top = _flange_points(s, s.b_top, 1, 1)
    bottom = _flange_points(s, s.b_bottom, -1 if s.shape == "Z" else 1, -1)
    folds, web = [], [("web", None, False)]
    if s.shape == "sigma":
        a = s.h / 2 - s.h_outer  # the fold starts here on the mid-line
        folds = [(0, -a), (s.recess, s.h_fold - a), (s.recess, a - s.h_fold), (0, a)]
        web = [("outer", "bottom", False), ("fold", "bottom", False), ("inner", None, False)]
        web += [("fold", "top", True), ("outer", "top", True)]
    roles = ["flange", "lip", "return"][: len(top) - 1]
    points = bottom[::-1] + folds + top
    labels = [(role, "bottom", True) for role in roles[::-1]] + web + [(role, "top", False) for role in roles]
    if s.shape == "back-to-back":
        return [([(k * (y + s.t_g / 2), z) for y, z in points], labels) for k in (1, -1)]
    return [(points, labels)]


def _turns(points):
    """The signed bend at each point, in radians; 0 at the free edges."""
    headings = [atan2(q[1] - p[1], q[0] - p[0]) for p, q in pairwise(points)]
    return [0, *((b - a + pi) % (2 * pi) - pi for a, b in pairwise(headings)), 0]


def _plates(s, method):
    r_m = s.r + s.t / 2 if method.corners == "rounded" else 0
    plates = []
    for part, (points, labels) in enumerate(_outlines(s)):
        g_r = [r_m * (tan(abs(phi) / 2) - sin(abs(phi) / 2)) for phi in _turns(points)]
        for i, (role, side, reverse) in enumerate(labels):
            a, b = (i + 1, i) if reverse else (i, i + 1)
            width = dist(points[a], points[b]) - g_r[a] - g_r[b]
            plates.append(Plate(role, side, part, points[a], points[b], g_r[a], width))
    return plates


def _paths(s, method):
    """Each sheet's mid-line, with its arcs where the corners are rounded."""
    if method.corners != "rounded":
        return [points for points, _ in _outlines(s)]
    r_m = s.r + s.t / 2
    paths = []
    for points, _ in _outlines(s):
        path = [points[0]]
        for before, corner, phi in zip(points[:-2], points[1:-1], _turns(points)[1:-1], strict=True):
            y, z = _between(corner, before, r_m * tan(abs(phi) / 2))
            first = atan2(corner[1] - before[1], corner[0] - before[0])
            r = copysign(r_m, phi)
            for i in range(CHORDS + 1):
                a = first + phi * i / CHORDS
                path.append((y + r * (sin(a) - sin(first)), z - r * (cos(a) - cos(first))))
        paths.append([*path, points[-1]])
    return paths


def _segments(s, method):
    return [(p, q, s.t) for path in _paths(s, method) for p, q in pairwise(path)]


def _nodes(s):
    return [p for points, _ in _outlines(s) for p in points]


def _right_angles(s):
    return sum(abs(phi) for points, _ in _outlines(s) for phi in _turns(points)) / (pi / 2)


def _delta(s, method):
    """(5.1d)"""
    if method.corners != "corrected":
        return 0
    return 0.43 * s.r * _right_angles(s) / sum(p.b for p in _plates(s, method))


# Integration


def _integral(segments, f):
    """Of f(y, z) over the area. Simpson's rule is exact up to cubics."""
    total = 0
    for p, q, t in segments:
        total += t * dist(p, q) * (f(*p) + 4 * f((p[0] + q[0]) / 2, (p[1] + q[1]) / 2) + f(*q)) / 6
    return total


def _area(segments):
    return sum(t * dist(p, q) for p, q, t in segments)


def _centroid(segments):
    A = _area(segments)
    return _integral(segments, lambda y, z: y) / A, _integral(segments, lambda y, z: z) / A


def _lever(segments, n):
    """The distance from the centroid along the unit vector n, as a function of (y, z)."""
    y_c, z_c = _centroid(segments)
    return lambda y, z: n[0] * (y - y_c) + n[1] * (z - z_c)


def _inertia(segments, n):
    lever = _lever(segments, n)
    return _integral(segments, lambda y, z: lever(y, z) ** 2)


def _alpha(segments):
    """From y to u, anticlockwise, in radians. With I_y = I_z, u is the major axis."""
    y_c, z_c = _centroid(segments)
    I_y, I_z = _inertia(segments, (0, 1)), _inertia(segments, (1, 0))
    I_yz = _integral(segments, lambda y, z: (y - y_c) * (z - z_c))
    if abs(I_yz) < TINY * (I_y + I_z):
        return 0.0
    if abs(I_z - I_y) < TINY * (I_y + I_z):
        return copysign(pi / 4, -I_yz)
    return atan(2 * I_yz / (I_z - I_y)) / 2


def _direction(segments, case):
    """The unit vector towards the compressed side."""
    a = _alpha(segments) if case[0] in "uv" else 0
    k = {"+": 1, "-": -1}[case[1]]
    return (-k * sin(a), k * cos(a)) if case[0] in "yu" else (k * cos(a), k * sin(a))


def _wagner(segments, y_s, z_s, n):
    """Annex C's z_j, with z along n."""
    y_c, z_c = _centroid(segments)
    lever = _lever(segments, n)
    third = _integral(segments, lambda y, z: lever(y, z) * ((y - y_c) ** 2 + (z - z_c) ** 2))
    return n[0] * y_s + n[1] * z_s - 0.5 * third / _inertia(segments, n)


# Gross section: Annex C


def _branches(s, method):
    """Paths out to the free edges. Back-to-back webs are tied at mid-height, where both have omega = 0."""
    paths = _paths(s, method)
    if s.shape != "back-to-back":
        return paths
    branches = []
    for path, y in zip(paths, (s.t_g / 2, -s.t_g / 2), strict=True):
        half = len(path) // 2
        branches += [[(y, 0), *path[half:]], [(y, 0), *path[:half][::-1]]]
    return branches


def _warping(s, method):
    """The shear centre from the centroid, I_w, and the peaks of omega and of its static moment."""
    segments = _segments(s, method)
    A, (y_c, z_c) = _area(segments), _centroid(segments)
    branches = []  # of nodes [y, z, omega]
    for path in _branches(s, method):
        omega = [0]
        for p, q in pairwise(path):
            omega.append(omega[-1] + p[0] * q[1] - q[0] * p[1])
        branches.append([[y - y_c, z - z_c, w] for (y, z), w in zip(path, omega, strict=True)])
    parts = [(p, q, s.t * dist(p[:2], q[:2])) for nodes in branches for p, q in pairwise(nodes)]

    def product(i, j):
        return sum(dA * (2 * p[i] * p[j] + 2 * q[i] * q[j] + p[i] * q[j] + q[i] * p[j]) / 6 for p, q, dA in parts)

    I_z, I_y, I_yz, I_yw, I_zw = product(0, 0), product(1, 1), product(0, 1), product(0, 2), product(1, 2)
    y_sc = (I_zw * I_z - I_yw * I_yz) / (I_y * I_z - I_yz**2)
    z_sc = (I_zw * I_yz - I_yw * I_y) / (I_y * I_z - I_yz**2)
    mean = sum(dA * (p[2] + q[2]) / 2 for p, q, dA in parts) / A
    omega_max = S_max = 0
    for nodes in branches:
        for p in nodes:
            p[2] += z_sc * p[0] - y_sc * p[1] - mean
            omega_max = max(omega_max, abs(p[2]))
        S = 0
        for p, q in pairwise(nodes[::-1]):
            dA = s.t * dist(p[:2], q[:2])
            if p[2] * q[2] < 0:  # S peaks where omega changes sign
                S_max = max(S_max, abs(S + dA * p[2] / (p[2] - q[2]) * p[2] / 2))
            S += dA * (p[2] + q[2]) / 2
            S_max = max(S_max, abs(S))
    return y_sc - y_c, z_sc - z_c, product(2, 2), omega_max, S_max


def gross(section, method):
    segments, delta = _segments(section, method), _delta(section, method)
    y_c, z_c = _centroid(segments)
    y_s, z_s, I_w, omega_max, S_omega_max = _warping(section, method)
    return {
        "A": _area(segments) * (1 - delta),
        **{f"I_{axis}": _inertia(segments, _direction(segments, axis + "+")) * (1 - 2 * delta) for axis in "yzuv"},
        "I_yz": _integral(segments, lambda y, z: (y - y_c) * (z - z_c)) * (1 - 2 * delta),
        "alpha": degrees(_alpha(segments)),
        "I_t": _area(segments) * section.t**2 / 3,
        "I_w": I_w * (1 - 4 * delta),
        "y_s": y_s,
        "z_s": z_s,
        "y_j": _wagner(segments, y_s, z_s, (1, 0)),
        "z_j": _wagner(segments, y_s, z_s, (0, 1)),
        "omega_max": omega_max,
        "S_omega_max": S_omega_max,
    }


def average_yield(section, steel, method):
    """(3.1), roll-formed."""
    n = _right_angles(section) if section.r <= 5 * section.t else 0
    A = _area(_segments(section, method)) * (1 - _delta(section, method))
    return steel.f_yb + (steel.f_u - steel.f_yb) * min(7 * n * section.t**2 / A, 0.5)


def plastic_modulus(section, method, case):
    """About the equal-area axis. Corrected corners reduce it as they do the elastic modulus."""
    segments = _segments(section, method)
    lever = _lever(segments, _direction(segments, case))
    spans = [(*sorted((lever(*p), lever(*q))), t * dist(p, q)) for p, q, t in segments]

    def first_moment(x):
        return sum(
            dA * (((x - a) ** 2 + (b - x) ** 2) / (2 * (b - a)) if a < x < b else abs((a + b) / 2 - x))
            for a, b, dA in spans
        )

    low, high = min(a for a, _, _ in spans), max(b for _, b, _ in spans)
    for _ in range(70):  # the equal-area axis makes it least
        third = (high - low) / 3
        low, high = (
            (low, high - third) if first_moment(low + third) < first_moment(high - third) else (low + third, high)
        )
    return first_moment(low) * (1 - 2 * _delta(section, method))


# Plates: EN 1993-1-5 Tables 4.1 and 4.2, and Annex D


def _k_internal(psi):
    if psi >= 0:
        return 8.2 / (1.05 + psi)
    if abs(psi + 1) < TINY:
        return 23.9
    return 7.81 - 6.29 * psi + 9.78 * psi**2 if psi > -1 else 5.98 * (1 - psi) ** 2


def _k_outstand(psi, peak_at_tip):
    if peak_at_tip or psi > 1 - TINY:
        psi = max(psi, -3)
        return 0.57 - 0.21 * psi + 0.07 * psi**2
    psi = max(psi, -1)
    return 0.578 / (psi + 0.34) if psi > 0 else 1.7 - 5 * psi + 17.1 * psi**2


def _k_annex_d(psi, peak_at_tip):
    if peak_at_tip:
        if psi >= -2:
            return 1.7 / (3 + psi)
        return 3.3 * (1 + psi) + 1.25 * psi**2 if psi >= -3 else 0.29 * (1 - psi) ** 2
    if psi >= 0:
        return 1.7 / (1 + 3 * psi)
    return 1.7 - 5 * psi + 17.1 * psi**2 if psi >= -1 else 5.98 * (1 - psi) ** 2


def _rho_outstand(lambda_p):
    return 1 if lambda_p <= 0.748 else min(1, (lambda_p - 0.188) / lambda_p**2)


def _chi_d(lambda_d):
    """(5.12)"""
    return min(1, 1.47 - 0.723 * lambda_d) if lambda_d < 1.38 else 0.66 / lambda_d


def _lip_counts(s, side):
    """5.2(2)"""
    return s.c * sin(radians(s.lip_angle)) / (s.b_top if side == "top" else s.b_bottom) >= 0.2 - TINY


def _return_counts(s, side):
    return _lip_counts(s, side) and s.d / (s.b_top if side == "top" else s.b_bottom) >= 0.1 - TINY


def _fold_inertia(t, outer, fold, inner, recess):
    """Three widths at offsets 0, 0 to `recess` and `recess`, about their own axis parallel to the web."""
    first = (fold / 2 + inner) * recess
    return t * ((fold / 3 + inner) * recess**2 - first**2 / (outer + fold + inner))


class _Reduction:
    """The strips that one stress distribution takes from a gross section."""

    def __init__(self, section, steel, method):
        self.s, self.steel, self.method = section, steel, method
        self.plates = _plates(section, method)
        self.lost = {p: [] for p in self.plates}
        self.ratios = [0]
        self.chi_sway = 1
        self.case = "N"

    def strips(self):
        return [strip for strips in self.lost.values() for strip in strips]

    def find(self, role, side, part=0):
        return next(p for p in self.plates if (p.role, p.side, p.part) == (role, side, part))

    def thin(self, p, a, b, kept=0):
        """Leave `kept` of the thickness from a to b along the notional width."""
        if b - a > TINY and kept < 1:
            ends = [_between(p.start, p.end, p.g + x) for x in (a, b)]
            self.lost[p].append((*ends, (kept - 1) * self.s.t))

    def lay(self, p, first, last, kept_first=1, kept_last=1):
        """Keep a width at each end of the plate and lose the middle."""
        self.thin(p, 0, first, kept_first)
        self.thin(p, first, p.b - last)
        self.thin(p, p.b - last, p.b, kept_last)

    def slenderness(self, p, k_sigma):
        return p.b / self.s.t / (28.4 * sqrt(235 / self.steel.f_yb) * sqrt(k_sigma))

    @staticmethod
    def gradient(p, stress):
        """psi and whether the peak is at the plate's end; psi is None if nothing is compressed."""
        a, b = (stress(*_between(p.start, p.end, p.g + x)) for x in (0, p.b))
        return (min(a, b) / max(a, b) if max(a, b) > TINY else None), b > a

    def internal(self, p, stress, chi=1, uniform=False):
        """The widths kept at the start and at the end, with any tension zone; None if nothing is compressed."""
        psi, peak_at_end = self.gradient(p, stress)
        if psi is None:
            return None
        psi = 1 if uniform else psi
        table = max(psi, -3)
        lambda_p, limit = self.slenderness(p, _k_internal(table)), 0.5 + sqrt(0.085 - 0.055 * table)
        self.ratios.append(lambda_p / limit)
        lambda_p *= sqrt(chi)
        rho = 1 if lambda_p <= limit else min(1, (lambda_p - 0.055 * (3 + table)) / lambda_p**2)
        if psi >= 0:
            peak = 2 * rho * p.b / (5 - psi)
            other = rho * p.b - peak
        else:
            b_c = p.b / (1 - psi)
            peak, other = 0.4 * rho * b_c, 0.6 * rho * b_c + p.b - b_c
        return (other, peak) if peak_at_end else (peak, other)

    def outstand(self, p, stress):
        psi, peak_at_tip = self.gradient(p, stress)
        if psi is None:
            return
        mixed = self.method.outstands == "annex-d"
        lambda_p = self.slenderness(p, (_k_annex_d if mixed else _k_outstand)(psi, peak_at_tip))
        self.ratios.append(lambda_p / 0.673)
        rho = _rho_outstand(lambda_p)
        b_c = p.b / (1 - min(psi, 0))
        start = p.b - b_c if peak_at_tip else 0  # of the compressed zone
        if not mixed:
            self.thin(p, start + rho * b_c, start + b_c)
            return
        kept = 1.75 * rho - 0.75 - (0.15 * min(psi, 0) if peak_at_tip else 0)
        if kept < 0:
            raise ValueError("Annex D gives a negative thickness")
        self.thin(p, start + 0.42 * b_c, start + b_c, kept)

    def free_width(self, p, stress, k_sigma, chi):
        """(5.13a) and (5.13e)"""
        if self.gradient(p, stress)[0] is None:
            return p.b
        lambda_p = self.slenderness(p, k_sigma)
        self.ratios.append(lambda_p / 0.673)
        return _rho_outstand(lambda_p * sqrt(chi)) * p.b

    def settle(self, keys, one_pass):
        """chi_d of each stiffener, and the values that its last pass used. A pass gives (K, I_s, A_s) per key."""
        chi = dict.fromkeys(keys, 1)
        for _ in range(500):
            used, found = dict(chi), one_pass(chi)
            for key, (K, I_s, A_s) in found.items():
                lambda_d = sqrt(self.steel.f_yb * A_s / (2 * sqrt(K * self.steel.E * I_s)))  # (5.15), (5.19)
                self.ratios.append(lambda_d / 0.65)
                chi[key] = min(chi[key], _chi_d(lambda_d))
            if not self.method.iterate or all(used[key] - chi[key] < 1e-12 for key in keys):
                break
        return chi, used

    def edge_widths(self, flange, stress, chi):
        """Kept widths: the flange at the lip, the lip at each of its ends, and the return."""
        lip = self.find("lip", flange.side, flange.part)
        b_e = (self.internal(flange, stress, chi) or (0, 0))[1]
        if _return_counts(self.s, flange.side):
            c_1, c_2 = self.internal(lip, stress, chi, uniform=True) or (lip.b / 2, lip.b / 2)
            return b_e, c_1, c_2, self.free_width(self.find("return", flange.side, flange.part), stress, 0.43, chi)
        k_sigma = 0.5 + 0.83 * max(min(lip.b / flange.b, 0.6) - 0.35, 0) ** (2 / 3)  # (5.13b), (5.13c)
        return b_e, self.free_width(lip, stress, k_sigma, chi), 0, 0

    def edge_stiffener(self, flange, stress, chi, sharp=False):
        """A_s, I_s and b_1, with x outwards along the flange from its corner with the lip."""
        t, phi = self.s.t, radians(self.s.lip_angle)
        b_e, c_1, c_2, d = self.edge_widths(flange, stress, chi)
        c = self.find("lip", flange.side, flange.part).b
        segments = [((-b_e, 0), (0, 0), t), ((0, 0), (c_1 * cos(phi), c_1 * sin(phi)), t)]
        segments += [((0, c - c_2), (0, c), t), ((0, c), (-d, c), t)]
        if self.method.corners == "rounded" and not sharp:
            segments = self.rounded_stiffener(phi, b_e, c_1)
        I_s = _inertia(segments, (0, 1)) + (b_e + d) * t**3 / 12
        return _area(segments), I_s, dist(flange.start, flange.end) + _centroid(segments)[0]

    def rounded_stiffener(self, phi, b_e, c_eff):
        """A single fold as it is. Each width starts at the foot of the arc's midpoint on its plate."""
        r = self.s.r + self.s.t / 2
        g_r = r * (tan(phi / 2) - sin(phi / 2))
        angles = [phi * i / CHORDS for i in range(CHORDS + 1)]
        arc = [(r * (sin(a) - tan(phi / 2)), r * (1 - cos(a))) for a in angles]
        tip = max(g_r + c_eff, r * tan(phi / 2))
        points = [(min(-g_r - b_e, arc[0][0]), 0), *arc, (tip * cos(phi), tip * sin(phi))]
        return [(p, q, self.s.t) for p, q in pairwise(points)]

    def flanges(self, flanges, stress):
        """The two flanges of one web, with their lips: 5.5.3.2."""
        s = self.s
        compressed = [f for f in flanges if stress(*f.end) > TINY]
        stiffened = [f for f in compressed if _lip_counts(s, f.side)]
        h_w = s.h - s.t_g

        def one_pass(chi):
            """The corner's gain is limited, here by softening the spring."""
            true, sharp = springs(chi, False), springs(chi, True)
            for f, (K, I_s, A_s) in true.items():
                share = {"N": 0, "z": 1, "v": 1}.get(self.case[0], min(max(3.5 - h_w / dist(f.start, f.end), 0), 1))
                without = min(sqrt(sharp[f][0] * sharp[f][1] / (K * I_s)) * A_s / sharp[f][2], 1)
                true[f] = (K * (without + share * (1 - without)) ** 2, I_s, A_s)
            return true

        def springs(chi, sharp):
            stiffeners = {f: self.edge_stiffener(f, stress, chi[f], sharp) for f in stiffened}
            found = {}
            for f, (A_s, I_s, b_1) in stiffeners.items():
                other = flanges[1 - flanges.index(f)]
                A_2, _, b_2 = stiffeners.get(other, (A_s if other in compressed else 0, 0, b_1))
                lengths = b_1**2 * h_w + b_1**3 + 0.5 * b_1 * b_2 * h_w * A_2 / A_s
                found[f] = (self.steel.E * s.t**3 / (4 * (1 - NU**2)) / lengths, I_s, A_s)  # (5.10b)
            return found

        chi, used = self.settle(stiffened, one_pass)
        for f in flanges:
            if not _lip_counts(s, f.side):
                self.outstand(f, stress)
                continue
            kept = chi.get(f, 1)
            b_e, c_1, c_2, d = self.edge_widths(f, stress, used.get(f, 1))
            if widths := self.internal(f, stress):
                self.lay(f, widths[0], b_e, 1, kept)
            self.lay(self.find("lip", f.side, f.part), c_1, c_2, kept, kept)
            if _return_counts(s, f.side):
                self.lay(self.find("return", f.side, f.part), d, 0, kept)

    def sigma_web(self, stress):
        """5.5.3.3. Outer plates and folds run from their flange inwards, the inner plate upwards."""
        s, sides = self.s, ("bottom", "top")
        inner = self.find("inner", None)
        folds = {side: self.find("fold", side) for side in sides}
        middle = {side: (stress(*p.start) + stress(*p.end)) / 2 for side, p in folds.items()}
        stiffened = [side for side in sides if middle[side] > TINY]
        h_w, b_1 = s.h - s.t_g, s.h_outer - s.t_g / 2 + s.h_fold / 2
        D = self.steel.E * s.t**3 / (12 * (1 - NU**2))
        # Under both unit loads, or (5.11)
        deflection = b_1**2 * ((3 * h_w - 4 * b_1) / 6 if len(stiffened) == 2 else (h_w - b_1) ** 2 / (3 * h_w)) / D

        def widths(side, chi):
            outer = (self.internal(self.find("outer", side), stress, chi) or (0, 0))[1]
            fold = self.internal(folds[side], stress, chi) or (folds[side].b, 0)
            return outer, fold, (self.internal(inner, stress, chi) or (0, 0))[sides.index(side)]

        def one_pass(chi):
            found = {}
            for side in stiffened:
                a, fold, b = widths(side, chi[side])
                I_s = _fold_inertia(s.t, a, sum(fold), b, s.recess)
                found[side] = (1 / deflection, I_s, s.t * (a + sum(fold) + b))
            return found

        chi, used = self.settle(stiffened, one_pass)
        peak = max(stress(*p) for p in _nodes(s))
        kept = {side: min(1, chi[side] * peak / middle[side]) if side in chi else 1 for side in sides}  # (5.21)
        ends = []
        for side in sides:
            a, fold, b = widths(side, used.get(side, 1))
            outer = self.find("outer", side)
            if first := self.internal(outer, stress):
                self.lay(outer, first[0], a, 1, kept[side])
            self.lay(folds[side], *fold, kept[side], kept[side])
            ends.append(b)
        if self.internal(inner, stress):
            self.lay(inner, *ends, kept["bottom"], kept["top"])

    def sway(self, p, stress):
        """A hat's brim or web, of which distortion thins all that is compressed and left."""
        psi, peak_at_end = self.gradient(p, stress)
        if psi is None or self.chi_sway == 1:
            return
        b_c, chi = p.b / (1 - min(psi, 0)), self.chi_sway
        self.lost[p] = [(a, b, chi * lost) for a, b, lost in self.lost[p]]
        self.thin(p, *((p.b - b_c, p.b) if peak_at_end else (0, b_c)), chi)

    def remove_ignored(self):
        for p in self.plates:
            counts = {"lip": _lip_counts, "return": _return_counts}.get(p.role)
            if counts and not counts(self.s, p.side):
                self.lost[p].append((p.start, p.end, -self.s.t))

    def reduce(self, roles, stress):
        plates = [p for p in self.plates if p.role in roles]
        for part in {p.part for p in plates if p.role == "flange"}:
            self.flanges([p for p in plates if p.role == "flange" and p.part == part], stress)
        if any(p.role == "fold" for p in plates):
            self.sigma_web(stress)
        for p in plates:
            if p.role in ("brim", "leg"):
                self.outstand(p, stress)
            elif p.role in ("web", "crown") and (widths := self.internal(p, stress)):
                self.lay(p, *widths)
            if self.s.shape == "hat" and p.role != "crown":
                self.sway(p, stress)


def in_three_chords(path):
    return [path[0], *(p for i, p in enumerate(path[1:-1]) if i % (CHORDS + 1) % (CHORDS // 3) == 0), path[-1]]


def _sway(s, steel, method, case):
    """lambda_d of a hat, from CUFSM."""
    whole, (path,) = _segments(s, method), _paths(s, method)
    lever = (lambda y, z: 1) if case == "N" else _lever(whole, _direction(whole, case))
    peak = max(lever(*p) for p in _nodes(s))
    outline = in_three_chords(path) if method.corners == "rounded" else path
    found = cufsm.distortional(_nodes(s), outline, s.t, lambda y, z: lever(y, z) / peak, case in ("N", "y-", "u-"))
    return sqrt(steel.f_yb / found)


def _reduced(s, steel, method, case):
    whole = _segments(s, method)
    reduction = _Reduction(s, steel, method)
    reduction.case = case
    reduction.remove_ignored()
    if s.shape == "hat" and case not in ("y+", "u+"):
        lambda_d = _sway(s, steel, method, case)
        reduction.chi_sway = _chi_d(lambda_d)
        reduction.ratios.append(lambda_d / 0.65)
    roles = {p.role for p in reduction.plates}
    if case == "N":
        reduction.reduce(roles, lambda y, z: 1)
        return reduction
    webs = set()  # the plates whose psi comes from the section with everything else effective
    if case[0] in "yu":
        webs = set(WEB)
    elif case == "z-" and s.shape in ("C", "sigma"):
        webs = {"flange"}
    elif case[0] == "z" and s.shape == "hat":
        webs = {"crown"}
    elif s.shape == "back-to-back":
        roles.remove("web")
    n = _direction(whole, case)
    reduction.reduce(roles - webs, _lever(whole, n))
    reduction.reduce(webs, _lever(whole + reduction.strips(), n))
    return reduction


def effective(section, steel, method, case):
    whole, delta = _segments(section, method), _delta(section, method)
    reduction = _reduced(section, steel, method, case)
    segments = whole + reduction.strips()
    result = {"A_eff": _area(segments) * (1 - delta), "ratio_max": min(1, max(reduction.ratios))}
    if case == "N":
        e_y, e_z = (
            a - b if abs(a - b) > TINY else 0 for a, b in zip(_centroid(segments), _centroid(whole), strict=True)
        )
        return {**result, "e_y": e_y, "e_z": e_z}
    n = _direction(whole, case)
    lever = _lever(segments, n)
    fibres = [lever(*p) for p in _nodes(section)]
    I_eff = _inertia(segments, n) * (1 - 2 * delta)
    return {**result, "I_eff": I_eff, "W_com": I_eff / max(fibres), "W_ten": -I_eff / min(fibres)}


# Resistance of the cross-section: 6.1


def _fully_effective(section, method, eff):
    return eff["A_eff"] > (1 - TINY) * _area(_segments(section, method)) * (1 - _delta(section, method))


def moment_resistance(section, steel, method, case, plastic_reserve=False, restrained=False):
    """(6.5) needs `plastic_reserve` and 6.1.4.1(2): restraint, a principal axis and webs steeper than 60 degrees."""
    eff = effective(section, steel, method, case)
    W = min(eff["W_com"], eff["W_ten"])
    if not _fully_effective(section, method, eff):
        return W * steel.f_yb / steel.gamma_M0  # (6.4)
    principal = case[0] in "uv" or not _alpha(_segments(section, method))
    if plastic_reserve and restrained and principal and section.web_angle > 60:
        W_pl = plastic_modulus(section, method, case)
        return min(W + 4 * (W_pl - W) * (1 - eff["ratio_max"]), W_pl) * steel.f_yb / steel.gamma_M0
    return W * average_yield(section, steel, method) / steel.gamma_M0  # (6.6)


def shear(section, steel, method, axis, cleats=False):
    """V_b_Rd: (6.8) to (6.10)."""
    s, f_yb = section, steel.f_yb
    if s.shape == "angle":
        plates = [p for p in _plates(s, method) if p.side == ("top" if axis == "z" else "bottom")]
    else:
        plates = [p for p in _plates(s, method) if p.role in (WEB if axis == "z" else ("flange", "crown"))]
    free = s.shape == "angle" or (plates[0].role == "flange" and not s.c)
    scale = 0.346 / s.t * sqrt(f_yb / steel.E)
    lambda_w = scale * max(p.b for p in plates) * sqrt(5.34 / 0.425 if free else 1)
    if folds := [p for p in plates if p.role == "fold"]:
        strip, s_d = 0.76 * s.t * sqrt(steel.E / f_yb), sum(p.b for p in plates)
        I_s = sum(_fold_inertia(s.t, strip, p.b, strip, s.recess) for p in folds)
        k_tau = 5.34 + 2.10 / s.t * (I_s / s_d) ** (1 / 3)
        lambda_w = max(lambda_w, scale * s_d * sqrt(5.34 / k_tau))
    if lambda_w <= 0.83:
        f_bv = 0.58 * f_yb
    elif lambda_w < 1.4 or cleats:
        f_bv = 0.48 * f_yb / lambda_w
    else:
        f_bv = 0.67 * f_yb / lambda_w**2
    slope = sin(radians(s.web_angle)) if axis == "z" else 1  # revised: the part of (6.8) along z
    return slope * s.t * sum(dist(p.start, p.end) for p in plates) * f_bv / steel.gamma_M0


def crippling(section, steel, s_s, c, opposed, held, beta_V=1):
    """R_w_Rd of all the webs. Back-to-back webs hold each other; a sigma's web is taken as flat."""
    s, t = section, section.t
    if s.shape == "angle":
        raise ValueError("6.1.7 does not cover an angle")
    h_w = s.h - s.t_g
    near = c <= 1.5 * h_w
    if s.shape == "hat":  # (6.18) to (6.20)
        alpha, l_a = 0.057, 10
        if not (near or opposed):
            alpha, l_a = 0.115, min(200, s_s + (10 - s_s) * min(1, max(0, (beta_V - 0.2) / 0.1)))
        factors = (1 - 0.1 * sqrt(s.r / t)) * (0.5 + sqrt(0.02 * l_a / t)) * (2.4 + (s.web_angle / 90) ** 2)
        return 2 * alpha * t**2 * sqrt(steel.f_yb * steel.E) * factors / steel.gamma_M1
    H, S, k = h_w / t, s_s / t, steel.f_yb / 228
    if held or s.shape == "back-to-back":  # (6.16)
        k_5, k_6 = max(1.49 - 0.53 * k, 0.6), 0.88 - 0.12 * t / 1.9
        k_7 = min(1 + min(H, S) / 750, 1.2)
        k_8 = min(1, 1.10 - max(H, S) / 665) / k
        k_9, k_10, k_11 = 0.82 + 0.15 * t / 1.9, (0.98 - max(H, S) / 865) / k, 0.64 + 0.31 * t / 1.9
        if near:
            C = (k_10 * k_11 if opposed else k_7) * (8.8 + 1.1 * sqrt(S))
        else:
            C = (k_8 * k_9 if opposed else k_5 * k_6) * (13.2 + 2.87 * sqrt(S))
    elif near:  # (6.15), with k_3 = 1 for a square web
        C = (1.33 - 0.33 * k) * min(1, max(0.5, 1.15 - 0.15 * s.r / t))
        if opposed:
            C *= (6.66 - H / 64) * (1 + 0.01 * S)
        elif _lip_counts(s, "top") and _lip_counts(s, "bottom"):
            C *= (9.04 - H / 60) * (1 + 0.01 * S)
        else:
            C *= (5.92 - H / 132) * (1 + 0.01 * S if S <= 60 else 0.71 + 0.015 * S)
    else:
        C = (1.22 - 0.22 * k) * min(1, 1.06 - 0.06 * s.r / t)
        if opposed:
            C *= (21.0 - H / 16.3) * (1 + 0.0013 * S)
        else:
            C *= (14.7 - H / 49.5) * (1 + 0.007 * S if S <= 60 else 0.75 + 0.011 * S)
    return (2 if s.shape == "back-to-back" else 1) * C * t**2 * steel.f_yb / steel.gamma_M1


def _flange_moment(s, steel, method, case):
    """M_f_Rd of (6.27), from the notional widths and the mid-line height."""
    if s.shape == "angle":
        return 0
    reduction = _reduced(s, steel, method, case)
    flanges = [p for p in reduction.plates if p.role in ("flange", "crown", "brim")]
    side = "top" if case[1] == "+" else "bottom"
    A_com = sum(p.b * s.t + _area(reduction.lost[p]) for p in flanges if p.side == side)
    A_ten = sum(p.b * s.t for p in flanges if p.side != side)
    return min(A_com, A_ten) * (s.h - s.t_g) * steel.f_yb / steel.gamma_M0


# Members: 6.1.8 to 6.1.10 and 6.2


def _chi(squared, curve):
    """EN 1993-1-1 6.3.1.2, from the square of the slenderness."""
    Phi = 0.5 * (1 + CURVES[curve] * (sqrt(squared) - 0.2) + squared)
    return min(1, 1 / (Phi + sqrt(Phi**2 - squared)))


def _curves(s):
    """Table 6.3, for axes 1 and 2."""
    if s.shape == "back-to-back":
        return "ab"
    lipped = s.shape in ("C", "Z", "sigma") and _lip_counts(s, "top") and _lip_counts(s, "bottom")
    return "bb" if lipped else "cc"


def _lowest_root(N_1, N_2, N_T, s_1, s_2, i_0_squared):
    """Of the torsional-flexural cubic; s_1 is the shear centre's offset along axis 1."""
    low, high = 0, min(N_1, N_2, N_T) * (1 - 1e-13)
    for _ in range(60):
        N = (low + high) / 2
        stable = i_0_squared * (N_T - N) > N**2 * (s_1**2 / (N_1 - N) + s_2**2 / (N_2 - N))
        low, high = (N, high) if stable else (low, N)
    return low


def member(section, steel, method, L, N_c=0, N_t=0, M_y=0, M_z=0, V_z=0, V_y=0, restrained=False, C_1=1, C_2=0, z_g=0):
    """Utilisations. z_g is positive where the load destabilises, whatever the sign of the moment."""
    s, f_yb, gamma_M0 = section, steel.f_yb, steel.gamma_M0
    g, whole = gross(s, method), _segments(s, method)
    axes = "uv" if g["alpha"] and not restrained else "yz"
    normals = [_direction(whole, axis + "+") for axis in axes]
    inertias = [g["I_" + axis] for axis in axes]
    euler = [pi**2 * steel.E * inertia / L**2 for inertia in inertias]
    torsion = steel.G * g["I_t"] + pi**2 * steel.E * g["I_w"] / L**2
    f_ya = average_yield(s, steel, method)
    out = {}

    moments = [M_z * n[0] + M_y * n[1] for n in normals]
    axial = N_b = 0  # utilisations of the section and of the member
    if N_t:
        out["6.1"] = axial = N_b = N_t * gamma_M0 / (f_ya * g["A"])
    if N_c:
        eff = effective(s, steel, method, "N")
        f = f_yb
        if _fully_effective(s, method, eff):
            f = min(f_ya, f_yb + 4 * (f_ya - f_yb) * (1 - eff["ratio_max"]))  # (6.3)
        out["6.2"] = axial = N_c * gamma_M0 / (f * eff["A_eff"])
        # The force stays at the gross centroid, so it compresses the side that the centroid leaves.
        shifts = [-N_c * (eff["e_y"] * n[0] + eff["e_z"] * n[1]) for n in normals]
        moments = [max(M, M + dM, key=abs) for M, dM in zip(moments, shifts, strict=True)]
        curve_1, curve_2 = _curves(s)
        modes = {"flexural_1": (euler[0], curve_1)}
        if not restrained:
            s_2, s_1 = (g["y_s"] * n[0] + g["z_s"] * n[1] for n in normals)
            i_0_squared = sum(inertias) / g["A"] + s_1**2 + s_2**2
            modes["flexural_2"] = (euler[1], curve_2)
            modes["torsional"] = (_lowest_root(*euler, torsion / i_0_squared, s_1, s_2, i_0_squared), curve_2)
        N_Rk = eff["A_eff"] * f_yb
        for name, (N_cr, curve) in modes.items():
            out[name] = N_c * steel.gamma_M1 / (_chi(N_Rk / N_cr, curve) * N_Rk)
        N_b = max(out[name] for name in modes)

    cases = [axis + ("-" if M < -1e-6 else "+") for axis, M in zip(axes, moments, strict=True)]
    bending = com = ten = 0
    lateral, com_governs, ten_governs = [], False, False
    for i, (case, M) in enumerate(zip(cases, map(abs, moments), strict=True)):
        if M <= 1e-6:
            continue
        eff = effective(s, steel, method, case)
        bending += M / moment_resistance(s, steel, method, case)
        com += M * gamma_M0 / (eff["W_com"] * f_yb)
        ten += M * gamma_M0 / (eff["W_ten"] * f_yb)
        com_governs |= eff["W_com"] <= eff["W_ten"] * (1 + TINY)
        ten_governs |= eff["W_ten"] <= eff["W_com"] * (1 + TINY)
        M_Rk, chi = min(eff["W_com"], eff["W_ten"]) * f_yb, 1
        if not restrained:  # revised: about the weaker axis too
            height = C_2 * z_g - _wagner(whole, g["y_s"], g["z_s"], _direction(whole, case))
            M_cr = C_1 * euler[1 - i] * (sqrt(torsion / euler[1 - i] + height**2) - height)
            chi = _chi(M_Rk / M_cr, "b")
        lateral.append(M * steel.gamma_M1 / (chi * M_Rk))

    if lateral:
        if N_c:
            out["6.25"] = axial + com
            if ten_governs:
                out["6.26"] = max(0, ten - axial)
        elif N_t:
            out["6.23"] = axial + ten
            if com_governs:
                out["6.24"] = max(0, com - axial)
        else:
            out["6.7"] = bending
        if not restrained:
            out["ltb"] = sum(lateral)
        if N_c or (N_t and not restrained):
            out["6.36"] = N_b**0.8 + sum(u**0.8 for u in lateral)

    if V_z or V_y:
        excess_z, excess_y = (max(0, 2 * abs(V) / shear(s, steel, method, a) - 1) for V, a in ((V_z, "z"), (V_y, "y")))
        out["6.27"] = 0
        if excess_z or excess_y:
            M_pl = plastic_modulus(s, method, cases[0]) * f_yb / gamma_M0
            web_share = max(0, 1 - _flange_moment(s, steel, method, cases[0]) / M_pl)
            out["6.27"] = axial + bending + web_share * excess_z**2 + excess_y**2
    return out
