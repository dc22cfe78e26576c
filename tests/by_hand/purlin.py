"""A purlin restrained by sheeting, by hand.

A model-written calculation, made from EN 1993-1-3 10.1 and Annex E and from docs/purlin.md without sight of the
program's clauses. Lines marked "revised" were changed afterwards.
Units: N, mm. Loads towards the purlin and sagging moments are positive. The web is at y = 0 and the
top flange points to the right, as does a positive lateral load. Limits of application are not checked.
"""

from collections import namedtuple
from itertools import pairwise
from math import cos, cosh, dist, pi, radians, sin, sinh, sqrt, tan

import numpy as np
from by_hand import sections

Sheet = namedtuple(
    "Sheet",
    "t_nom b_R b_T I_eff ribs side spring a C_D_A flexibility l_A l_B C_D_C F_v_Rd F_t_Rd",
    defaults=("every", "positive", "table", None, {}, {}, None, None, None, None, None),
)
Layout = namedtuple(
    "Layout",
    "spans spacing bars pitch position bearing free_length limit",
    defaults=(0, 0, "inner", None, "table", 200),
)
Loads = namedtuple("Loads", "g s_k pressure suction N_c N_t", defaults=(0,) * 6)
Sleeve = namedtuple("Sleeve", "reach f_j M_Rd M_Rd_uplift R_Rd")
Hinge = namedtuple("Hinge", "moments rotations R_Rd")

# Table 10.1: the moment over q_h L_a^2, and the two coefficients of kappa_R
LATERAL = {
    "pinned middle": (1 / 8, -0.0225, 1.013),
    "propped middle": (9 / 128, -0.0141, 0.416),
    "propped end": (-1 / 8, 0.0314, 0.396),
    "continuous middle": (1 / 24, -0.0125, 0.198),
    "continuous end": (-1 / 12, 0.0178, 0.191),
}
# Tables 10.2a and 10.2b, for 0, 1, 2, and 3 or 4 bars
UNIFORM = (0.694, 5.45, 1.27, -0.168)
_B, _C = (0.515, 1.26, 0.868, -0.242), (0.596, 2.33, 1.15, -0.192)
_D, _E = (0.800, 6.75, 1.49, -0.155), (0.902, 8.55, 2.18, -0.111)
ETA = {
    ("gravity", "single"): [UNIFORM] * 4,
    ("gravity", "end"): [(0.414, 1.72, 1.11, -0.178), _B, _C, UNIFORM],
    ("gravity", "inner"): [(0.657, 8.17, 2.22, -0.107), _C, _C, UNIFORM],
    ("uplift", "single"): [UNIFORM, _D, _E, _E],
    ("uplift", "end"): [_B, _D, _D, _E],
    ("uplift", "inner"): [(0.306, 0.232, 0.742, -0.279), _B, _D, _D],
}
C_100 = {
    ("gravity", "positive"): (5200, 3100, 40),
    ("gravity", "negative"): (3100, 2000, 120),
    ("uplift", "positive"): (2600, 1700, 40),
}
# Table E.2, for one span and for several; Tables E.3 and E.4, for 1 to 4 spans
FREE_PART = {
    "gravity": {"Z": [(1, 0), (1, 0)], "C": [(1.1, 0.002), (1.6, 0.02)], "sigma": [(1.1, 0.002), (1.6, 0.02)]},
    "uplift": {"Z": [(1.3, 0), (1.4, 0.01)], "C": [(3.5, 0.05), (2.7, 0.04)], "sigma": [(1.9, 0.02), (1, 0)]},
}
BUCKLING = {
    "gravity": [(0, None), (0.07, 17.7), (0.15, 12.2), (0.10, 14.6)],
    "uplift": [(0.210, 10.3), (0.029, 27.7), (0.066, 18.3), (0.053, 20.5)],
}


def combinations(loads, pitch):
    """The design and the service load normal to the roof, for each direction in which the design load acts."""
    g, s = loads.g * cos(radians(pitch)), 0.8 * loads.s_k * cos(radians(pitch)) ** 2
    variable = max(s + 0.6 * loads.pressure, loads.pressure + 0.5 * s)
    design = {"gravity": 1.35 * g + 1.5 * variable}
    if g + 1.5 * loads.suction < 0:
        design["uplift"] = g + 1.5 * loads.suction
    return design, max(g + variable, -g - loads.suction)


def support_moments(spans, q, EI, f_j=0):
    """The kink over each inner support equals the rotation of its joint."""
    n = len(spans) + 1
    matrix, load = np.eye(n), np.zeros(n)
    for i, (left, right) in enumerate(pairwise(spans), 1):
        matrix[i, i - 1 : i + 2] = left / 6, (left + right) / 3 + EI * f_j, right / 6
        load[i] = -q * (left**3 + right**3) / 24
    return list(np.linalg.solve(matrix, load))


class Span(namedtuple("Span", "L q M_l M_r")):
    def V(self, x):
        return self.q * (self.L / 2 - x) + (self.M_r - self.M_l) / self.L

    def M(self, x):
        return self.M_l + self.V(0) * x - self.q * x**2 / 2

    def peak(self):
        return self.M(min(self.L, max(0, self.V(0) / self.q)))

    def deflection(self, EI):
        s = np.linspace(0, 1, 401)
        ends = (self.M_l * (2 - s) + self.M_r * (1 + s)) / 6
        return max(abs(s * (1 - s) * self.L**2 * (self.q * self.L**2 * (1 + s - s**2) / 24 + ends))) / EI


def beam(spans, q, moments):
    return [Span(L, q, *ends) for L, ends in zip(spans, pairwise(moments), strict=True)]


def kappa(row, R):
    return (1 + LATERAL[row][1] * R) / (1 + LATERAL[row][2] * R)


class Purlin:
    """`results(...)` gives the largest utilisation of each check, the springs and the fixing forces, by direction."""

    def __init__(self, section, steel, method, sheet, layout, loads, joint=None):
        self.s, self.steel, self.method = section, steel, method
        self.sheet, self.layout, self.loads, self.joint = sheet, layout, loads, joint
        self.gross = sections.gross(section, method)
        self.sag, self.hog = (sections.effective(section, steel, method, case) for case in ("y+", "y-"))
        self.I_min = min(self.sag["I_eff"], self.hog["I_eff"])
        self.h_m = section.h - section.t_g
        self.web = sum(dist(p.start, p.end) for p in sections._plates(section, method) if p.role in sections.WEB)
        self.y_c, self.z_c = sections._centroid(sections._segments(section, method))
        self.W_el = self.gross["I_y"] / (self.h_m / 2 + abs(self.z_c))
        self.width = layout.spacing / (2 if layout.position == "edge" else 1)
        self.a = sheet.a or section.b_top / 2
        self.pitch_of_fasteners = sheet.b_R * (1 if sheet.ribs == "every" else 2)
        self.f_j = joint.f_j if isinstance(joint, Sleeve) else 0
        self.A_N = sections.effective(section, steel, method, "N")["A_eff"] if loads.N_c else self.gross["A"]
        self.sigma_N = (loads.N_c + loads.N_t) / self.A_N
        self._free_flange()

    def _free_flange(self):
        """The bottom flange with its lip and a stub of web."""
        s = self.s
        top = -self.h_m / 2 + self.h_m / (6 if s.shape == "sigma" else 5)
        segments = []
        for p, q, t in sections._segments(s, self.method):
            if q[1] > top and abs(p[0]) < 1e-6:
                segments.append((p, (0, top), t))
                break
            segments.append((p, q, t))
        ys = [p[0] for segment in segments for p in segment[:2]]
        y_c = sections._centroid(segments)[0]
        self.I_fz = sections._inertia(segments, (1, 0)) * (1 - 2 * sections._delta(s, self.method))
        self.i_fz = sqrt(self.I_fz / sections._area(segments))
        self.W_left, self.W_right = self.I_fz / (y_c - min(ys)), self.I_fz / (max(ys) - y_c)

    def k_h(self, load):
        """Bending about y alone needs a lateral load q I_yz / I_y to the left, at the shear centre. What is left over
        acts to the right, and the flanges share it by the lever rule. A load right of the shear centre turns the
        section clockwise, which pushes the bottom flange to the left."""
        g, h = self.gross, self.s.h
        depth = self.h_m / 2 - self.z_c - g["z_s"]
        y_sc = self.y_c + g["y_s"]  # revised: also for a Z, whose flanges may differ
        return g["I_yz"] / g["I_y"] * depth / h - ((self.a if load == "uplift" else 0) - y_sc) / h

    def springs(self, load, q):
        s, sheet, E = self.s, self.sheet, self.steel.E
        # A free flange that moves to the right lifts the tip of the top flange against the sheet.
        b_mod = 2 * self.a + s.b_top if self.k_h(load) * q > 0 else self.a
        h_d = self.web + s.t_g
        K_B = E * s.t**3 / (4 * (1 - 0.3**2) * s.h**2 * (h_d + b_mod))
        if load in sheet.C_D_A:
            C_D_A = sheet.C_D_A[load]
        elif load in sheet.flexibility:
            C_D_A = s.h**2 / sheet.l_A / (sheet.flexibility[load] - 1 / (K_B * sheet.l_B))
        elif sheet.spring == "fasteners":
            C_D_A = 130e3 / self.pitch_of_fasteners
        else:
            every, alternate, b_T_max = C_100[load, sheet.side]
            positive = sheet.side == "positive"
            k_ba = (s.b_top / 100) ** 2 if s.b_top < 125 else 1.25 * s.b_top / 100
            k_t = (sheet.t_nom / 0.75) ** (1.1 if positive and sheet.t_nom >= 0.75 else 1.5)
            gain = np.interp(sheet.t_nom, [0.75, 1], [0.08 if positive else 0.16, 0.095])
            k_A = 1 + (q - 1) * gain if load == "gravity" else 1
            C_D_A = every if sheet.ribs == "every" else alternate
            C_D_A *= k_ba * k_t * min(1, 185 / sheet.b_R) * k_A * min(1, sqrt(b_T_max / sheet.b_T))
        C_D_C = sheet.C_D_C or (2 if self.layout.position == "edge" else 4) * E * sheet.I_eff / self.layout.spacing
        K = 1 / (1 / K_B + s.h**2 / C_D_A + s.h**2 / C_D_C)
        return {"b_mod": b_mod, "K_B": K_B, "C_D_A": C_D_A, "C_D_C": C_D_C, "K": K}

    def R(self, K, length):
        return K * length**4 / (pi**4 * self.steel.E * self.I_fz)

    def kind(self, i):
        n = len(self.layout.spans)
        return "single" if n == 1 else "end" if i in (0, n - 1) else "inner"

    def lateral_stress(self, i, K, q_h, at_support):
        """The worst compression. A positive moment bows the flange to the right and compresses its left edge."""
        kind, bars = self.kind(i), self.layout.bars
        L_a = self.layout.spans[i] / (bars + 1)
        if not bars:
            bays = [{"single": "pinned", "end": "propped", "inner": "continuous"}[kind]]
        else:
            bays = ["propped"] * (kind != "inner") + ["continuous"] * (kind != "single" or bars > 1)
        if at_support:
            rows = [bays[-1] + " end"]
        else:
            rows = [f"{bay} {place}" for bay in bays for place in ["middle", "end"][: 1 + bool(bars)]]
        moments = [LATERAL[row][0] * kappa(row, self.R(K, L_a)) * q_h * L_a**2 for row in rows]
        return max(max(M / self.W_left, -M / self.W_right) for M in moments)

    def chi(self, i, K, load, span):
        layout = self.layout
        L_a = layout.spans[i] / (layout.bars + 1)

        def length(eta):
            return eta[0] * L_a * (1 + eta[1] * self.R(K, L_a) ** eta[2]) ** eta[3]

        l_fz = length(ETA[load, self.kind(i)][min(layout.bars, 3)])
        if load == "uplift" and layout.free_length == "compressed-zone":
            L_0 = sqrt(8 * span.peak() / span.q)
            l_fz = 0.7 * L_0 * (1 + 13.1 * self.R(K, L_0) ** 1.6) ** -0.125
        if len(set(layout.spans)) > 1 or self.joint or self.loads.N_c:  # revised
            l_fz = max(l_fz, length(UNIFORM))
        slenderness = l_fz / self.i_fz / (pi * sqrt(self.steel.E / self.steel.f_yb))
        Phi = (1 + 0.34 * (slenderness - 0.4) + 0.75 * slenderness**2) / 2
        return min(1, slenderness**-2, 1 / (Phi + sqrt(Phi**2 - 0.75 * slenderness**2)))

    def stresses(self, M):
        """In the top and the bottom flange, positive in compression."""
        if M > 0:
            return M / self.sag["W_com"], -M / self.sag["W_ten"]
        return M / self.hog["W_ten"], -M / self.hog["W_com"]

    def moment_share(self, M):
        return max(map(abs, self.stresses(M))) * self.steel.gamma_M0 / self.steel.f_yb

    def flanges(self, M, sigma_fz, chi):
        steel = self.steel
        whole = self.gross["A"] <= self.A_N if self.loads.N_c else self.I_min >= self.gross["I_y"] * (1 - 1e-9)
        f_d = steel.f_yb / (steel.gamma_M0 if whole and not self.loads.N_t else steel.gamma_M1)
        top, bottom = self.stresses(M)
        compression = bottom + self.loads.N_c / self.A_N
        yield "restrained_flange", (abs(top) + self.sigma_N) / f_d
        yield "free_flange", (abs(bottom) + self.sigma_N + sigma_fz * (compression > 0)) / f_d
        if compression > 0:
            yield "flange_buckling", (compression / chi + sigma_fz) * steel.gamma_M1 / steel.f_yb

    def hinge(self, q, k_fz):
        """The first rotation at which the lowered curve meets (10.2a)."""
        L, EI = self.layout.spans[0], self.steel.E * self.I_min
        phi = 0
        for _ in range(2000):
            M = k_fz * np.interp(phi, self.joint.rotations, self.joint.moments)
            phi = max(0, L * (q * L**2 - 8 * M) / (12 * EI))
        return phi, min(M, q * L**2 / 8)

    def supports(self, spans, hinged):
        s, steel, method, layout = self.s, self.steel, self.method, self.layout
        V_b = sections.shear(s, steel, method, "z", cleats=not layout.bearing)
        V_b *= self.h_m / self.web  # revised: (6.8) has the height of a sigma's web, not its developed length
        M_pl = sections.plastic_modulus(s, method, "y+") * steel.f_yb / steel.gamma_M0
        share = 1 - min(sections._flange_moment(s, steel, method, case) for case in ("y+", "y-")) / M_pl
        for j in range(len(spans) + 1):
            inner = 0 < j < len(spans)
            reach = self.joint.reach if inner and isinstance(self.joint, Sleeve) else 0
            sides = [(span, span.L - reach) for span in spans[:j][-1:]] + [(span, reach) for span in spans[j : j + 1]]
            reaction = sum(span.V(0) for span in spans[j : j + 1]) - sum(span.V(span.L) for span in spans[:j][-1:])
            for span, x in sides:
                V = abs(span.V(x)) / V_b
                yield "shear", V
                if inner and not hinged and V > 0.5:  # revised
                    axial = self.sigma_N * steel.gamma_M0 / steel.f_yb
                    yield "moment_and_shear", axial + self.moment_share(span.M(x)) + share * (2 * V - 1) ** 2
            if inner and (reach or hinged):
                yield "joint_reaction", max(reaction, 0) / self.joint.R_Rd
                if reach:
                    yield "joint_moment", max(-spans[j].M_l / self.joint.M_Rd, spans[j].M_l / self.joint.M_Rd_uplift)
            elif layout.bearing and reaction > 0:
                s_s, c = layout.bearing
                F = reaction / sections.crippling(s, steel, s_s, 1e9 if inner else c, False, False)
                yield "crippling", F
                if inner:
                    yield "moment_and_reaction", (F + self.moment_share(spans[j].M_l)) / 1.25

    def general_method(self, load, q, K):
        steel, lengths, q_h = self.steel, self.layout.spans, self.k_h(load) * q
        moments = support_moments(lengths, q, steel.E * self.I_min, self.f_j)
        hinged = isinstance(self.joint, Hinge) and load == "gravity"
        if hinged:
            k_fz = self.chi(0, K, load, None) * (1 - self.lateral_stress(0, K, q_h, True) * steel.gamma_M1 / steel.f_yb)
            phi, M_sup = self.hinge(q, k_fz)
            moments = [0, -M_sup, 0]
            yield "rotation", phi / self.joint.rotations[-1]
        spans = beam(lengths, q, moments)
        reach = self.joint.reach if isinstance(self.joint, Sleeve) else 0
        for i, span in enumerate(spans):
            chi = self.chi(i, K, load, span)
            yield from self.flanges(span.peak(), self.lateral_stress(i, K, q_h, False), chi)
            for x in [reach] * (i > 0) + [span.L - reach] * (i < len(spans) - 1):
                if not hinged:
                    yield from self.flanges(span.M(x), self.lateral_stress(i, K, q_h, True), chi)
            if self.loads.N_c and self.kind(i) != "inner":  # revised
                yield from self.flanges(0, self.lateral_stress(i, K, q_h, False), chi)
            if self.loads.N_c:  # revised: as a restrained member, under the moments of the span and of its ends
                for M in (span.peak(), span.M(0), span.M(span.L)):
                    member = sections.member(
                        self.s, steel, self.method, max(lengths), N_c=self.loads.N_c, M_y=M or 1e-9, restrained=True
                    )
                    yield "in_plane_buckling", member["6.36"]
        yield from self.supports(spans, hinged)

    def annex_e(self, load, q, K):
        s, steel, g, lengths = self.s, self.steel, self.gross, self.layout.spans
        L, C_D = lengths[0], K * s.h**2
        a_1, a_2 = FREE_PART[load][s.shape][len(lengths) > 1]
        k_theta, k = BUCKLING[load][len(lengths) - 1]
        whole = sections._segments(s, self.method)
        lever = sections._lever(whole, sections._direction(whole, "u+"))
        M_el_u = g["I_u"] / max(abs(lever(*p)) for p in sections._nodes(s)) * steel.f_yb
        spans = beam(lengths, q, support_moments(lengths, q, 1))
        moduli = [min(each["W_com"], each["W_ten"]) for each in (self.sag, self.hog)]
        W = min(moduli) if len(spans) > 1 else moduli[load == "uplift"]  # revised
        for M in [span.peak() for span in spans] + [span.M_l for span in spans[1:]]:
            chi = 1
            if k_theta * M_el_u**2 / (steel.E * g["I_v"]) > C_D:
                M_cr = k / L * sqrt((steel.G * g["I_t"] + C_D * L**2 / pi**2) * steel.E * g["I_v"])
                squared = W * steel.f_yb / M_cr
                Phi = (1 + 0.34 * self.W_el / W * (sqrt(squared) - 0.2) + squared) / 2  # revised
                chi = min(1, 1 / (Phi + sqrt(Phi**2 - squared)))
            yield "bending", abs(M) * max(1, a_1 - a_2 * L / s.h) * steel.gamma_M1 / (chi * W * steel.f_yb)
        yield from self.supports(spans, False)

    def fixings(self, load, q, K):
        """Tables 10.4 and 10.5, as magnitudes."""
        layout, h, a, k_h = self.layout, self.s.h, self.a, self.k_h(load)
        L = max(layout.spans)
        R = self.R(K, L / (layout.bars + 1))
        zeta = 1 - max(0, kappa("pinned middle", R)) ** (2 / 3)
        xi, x = 1.5 * zeta, pi * (R / 4) ** 0.25
        rest = max(1 - zeta, (sinh(x) + sin(x)) / (x * (cosh(x) + cos(x))))
        is_Z, lifts = self.s.shape == "Z", load == "uplift"
        q_s = abs((1 + xi if is_Z else 1 - xi) * max(abs(k_h - lifts * a / h), abs(k_h)) * q)  # revised
        lever = min(a, self.s.b_top - a) if is_Z else self.s.b_top - a if lifts else a  # revised
        prying = abs(xi * k_h * q) * h / lever
        q_t = prying + abs(q) if lifts else 0 if is_Z else prying
        weight = 1.35 * self.loads.g * cos(radians(layout.pitch)) * self.width if lifts else q
        P = abs(k_h * q) * L / 2
        R_2 = (1 + zeta if is_Z else rest) * P
        if is_Z and lifts:  # revised: no less than horizontal equilibrium needs
            skew = self.gross["I_yz"] / self.gross["I_y"]
            q_s = max(q_s, (skew - (1 - xi) * k_h) * -q)
            R_2 = max(R_2, (skew - (1 - zeta) * k_h) * -q * L / 2)
        R_2 += weight * tan(radians(layout.pitch)) * L / 2
        e = self.pitch_of_fasteners
        return {"F_v_Ed": q_s * e, "F_t_Ed": q_t * e, "R_1": rest * P, "R_2": R_2}

    def service(self, q):
        steel, lengths, I_y = self.steel, self.layout.spans, self.gross["I_y"]
        spans = beam(lengths, q, support_moments(lengths, q, steel.E * self.I_min, self.f_j))
        M = max(max(abs(span.peak()), abs(span.M_l)) for span in spans)
        EI = steel.E * (I_y - min(1, M / self.W_el / steel.f_yb) * (I_y - self.I_min))
        if isinstance(self.joint, Sleeve):  # revised
            EI = steel.E * self.I_min
        found = {"deflection": max(span.deflection(EI) / span.L for span in spans) * self.layout.limit}
        if isinstance(self.joint, Hinge):
            found["elastic_in_service"] = abs(spans[1].M_l) / (0.9 * self.joint.moments[0])
        return found

    def results(self, simplified=False):
        design, service = combinations(self.loads, self.layout.pitch)
        checks, values = self.service(service * self.width), {}
        for load, pressure in design.items():
            q = pressure * self.width
            springs = self.springs(load, q)
            forces = self.fixings(load, q, springs["K"])
            values[load] = {"q": q, "k_h": self.k_h(load), **springs, **forces}
            found = list((self.annex_e if simplified else self.general_method)(load, q, springs["K"]))
            if self.sheet.F_v_Rd:
                found.append(("fasteners", forces["F_v_Ed"] / self.sheet.F_v_Rd + forces["F_t_Ed"] / self.sheet.F_t_Rd))
            for name, utilisation in found:
                checks[name] = max(checks.get(name, 0), utilisation)
        return checks, values
