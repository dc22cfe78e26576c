"""Random sheets, and their checks under every pattern and factor, on forces from PyCBA. Units are kN and m.

The loads and the checks are written here from the standards. Only the section's resistances come from the trace.
"""

import itertools
import math
import random
from dataclasses import dataclass, field

import numpy as np
import pycba

POINTS = 240
PSI_0 = {"imposed": 0.7, "snow": 0.5, "wind": 0.6}
SHEET = {
    "steel.grade": "S320GD+Z", "sheet.h": "60 mm", "sheet.pitch": "200 mm", "sheet.t_nom": "0.88 mm",
    "sheet.coating": "Z275", "sheet.r": "4 mm", "sheet.top_flange.b": "60 mm", "sheet.bottom_flange.b": "60 mm",
    "method.shear_lag": False, "method.iterate": False, "method.inertia": "interpolated",
    "layout.s_s": "120 mm", "layout.c": "50 mm", "layout.delta_lim": "10 mm",
}  # fmt: skip


@dataclass
class Roof:
    """`loads` maps an action to its (start, end, p_1, p_2) and (x, P) loads, from the left end."""

    lengths: list
    givens: dict
    loads: dict
    drifts: list = field(default_factory=list)
    Q: float = 0.0
    two_equations: bool = False

    @property
    def starts(self):
        return [0, *itertools.accumulate(self.lengths)]


def random_roof(seed):
    chance = random.Random(seed)

    def number(low, high):
        return round(chance.uniform(low, high), 2)

    spans = [number(1, 4) for _ in range(1 + seed % 5)]
    spans = [spans[0]] * len(spans) if chance.random() < 0.4 else spans
    left, right = (number(0.3, 1.2) if len(spans) < 5 and chance.random() < 0.25 else 0 for _ in "lr")
    total, g = left + sum(spans) + right, chance.choice([0.1, 0.5, 1.5, 3.0])
    givens = SHEET | {"loads.g": f"{g} kN/m2"}
    givens |= {f"layout.overhang_{end}": f"{a} m" for end, a in (("left", left), ("right", right)) if a}
    if len(set(spans)) == 1:
        givens |= {"layout.spans": len(spans), "layout.L": f"{spans[0]} m"}
    else:
        givens["layout.L"] = [f"{span} m" for span in spans]
    roof = Roof([left, *spans, right], givens, {"permanent": [(0, total, g, g)]})
    actions = chance.sample(sorted(PSI_0), chance.choice([1, 1, 2, 2, 3]))
    if "imposed" in actions:
        q = number(0.3, 3)
        givens |= {"loads.q": f"{q} kN/m2", "loads.category": "B"}
        roof.loads["imposed"] = [(0, total, q, q)]
    if "snow" in actions:
        s_k, h = number(0.4, 2), number(0.3, 2)
        givens["snow.s_k"] = f"{s_k} kN/m2"
        roof.loads["snow"] = [(0, total, 0.8 * s_k, 0.8 * s_k)]
        if chance.random() < 0.4:
            givens["snow.parapet.h"] = f"{h} m"
            extra = (min(max(2 * h / s_k, 0.8), 2) - 0.8) * s_k
            roof.drifts = [(0, 5, extra, 0), (total - 5, total, 0, extra), (0, total, extra, extra)]
    if "wind" in actions:
        pressure, suction = number(0.1, 0.8), -number(0.5, 3)
        givens |= {"wind.w_pressure": f"{pressure} kN/m2", "wind.w_suction": f"{suction} kN/m2"}
        roof.loads |= {"wind": [(0, total, pressure, pressure)], "suction": [(0, total, suction, suction)]}
    for name in "ab"[: chance.choice([0, 0, 1, 2])]:
        action, start = chance.choice(["permanent", *actions]), number(0, total - 0.3)
        sign = chance.choice([1, -1]) if action == "wind" else 1
        first, second, end = sign * number(0.2, 3), sign * number(0, 3), round(start + number(0.2, 4), 2)
        if chance.random() < 0.5:
            own, load = {"line": f"{first} kN/m", "x": f"{start} m"}, (start, first)
        else:
            own = {"patch": f"{first} kN/m2", "patch_end": f"{second} kN/m2", "start": f"{start} m", "end": f"{end} m"}
            load = (start, end, first, second)
        givens |= {f"load.{name}.{key}": value for key, value in (own | {"action": action}).items()}
        roof.loads[action if sign > 0 else "suction"].append(load)
    if chance.random() < 0.25:
        roof.Q = number(1, 3) / 0.5
        givens |= {"loads.Q_k": f"{roof.Q / 2} kN", "loads.b_Q": "0.5 m"}
    if chance.random() < 0.25:
        roof.two_equations = True
        givens["loads.combination"] = "6.10ab"
    return roof


class Beam:
    """Forces are one array: M, V and E I w, for each bay, at POINTS + 1 places."""

    def __init__(self, lengths):
        self.bays = [bay for bay, length in enumerate(lengths) if length]
        self.lengths, self.starts = lengths, [0, *itertools.accumulate(lengths)]
        held = [bay > 0 for bay in self.bays] + [not lengths[-1]]
        self.restraints = [each for is_held in held for each in (-1 if is_held else 0, 0)]
        self.nothing = np.zeros((3, len(lengths), POINTS + 1))

    def on_bay(self, loads, bay):
        start, length, member = self.starts[bay], self.lengths[bay], self.bays.index(bay) + 1
        rows = []
        for load in loads:
            if len(load) == 2 and start - 1e-9 <= load[0] < start + length - 1e-9:
                rows.append([member, 2, load[1], max(load[0] - start, 1e-7)])
            elif len(load) == 4 and (low := max(load[0], start)) < (high := min(load[1], start + length)) - 1e-9:
                ends = np.interp([low, high], load[:2], load[2:])
                rows.append([member, 5, *map(float, ends), low - start, high - low])
        if not rows:
            return self.nothing
        analysis = pycba.BeamAnalysis([self.lengths[each] for each in self.bays], 1.0, self.restraints, rows)
        analysis.analyze(POINTS)
        forces = self.nothing.copy()
        for each, found in zip(self.bays, analysis.beam_results.vRes, strict=True):
            forces[:, each] = found.M[1:-1], found.V[1:-1], found.D[1:-1]
        return forces

    def whole(self, loads):
        return sum(self.on_bay(loads, bay) for bay in self.bays)

    def patterns(self, loads):
        parts = [self.on_bay(loads, bay) for bay in self.bays]
        chosen = itertools.product((0, 1), repeat=len(parts))
        return np.tensordot(np.array(list(chosen)), np.array(parts), 1)


def loadings(roof, beam, service):
    """Arrays of forces. Each downward action may be absent, on every span, or on any of them."""
    whole = {name: beam.whole(loads) for name, loads in roof.loads.items()}
    patterns = {name: beam.patterns(loads) for name, loads in roof.loads.items() if name in PSI_0}
    actions, gamma_Q = [name for name in PSI_0 if name in whole], 1 if service else 1.5
    levels = [1] if service else [1, 0.85 * 1.35 if roof.two_equations else 1.35]
    leads = [(level, lead) for level in levels for lead in actions]
    if roof.two_equations and not service:
        leads.append((1.35, None))
    for level, lead in leads:
        factor = {name: gamma_Q * (1 if name == lead else PSI_0[name]) for name in actions}
        permanent = level * whole["permanent"]
        for roles in itertools.product(("free", "fixed", "absent"), repeat=len(actions)):
            role = dict(zip(actions, roles, strict=True))
            if role.get(lead) != "absent":
                fixed = sum(factor[name] * whole[name] for name in actions if role[name] == "fixed")
                free = sum(factor[name] * patterns[name] for name in actions if role[name] == "free")
                yield permanent + fixed + free + beam.nothing[None]
        free = factor["imposed"] * patterns["imposed"] if "imposed" in actions else beam.nothing[None]
        for drift in roof.drifts if lead == "snow" or level != 1 or service else ():
            snow = factor["snow"] * (whole["snow"] + beam.whole([drift]))
            yield permanent + snow + free + (factor["wind"] * whole["wind"] if "wind" in actions else 0)
        if "suction" in whole and lead in ("wind", "imposed"):
            yield permanent + factor["wind"] * whole["suction"] + free
    for bay in beam.bays if roof.Q else ():
        places = roof.starts[bay] + roof.lengths[bay] * np.linspace(0, 1 - 1e-6, 25)
        moving = np.array([beam.on_bay([(place, roof.Q)], bay) for place in places])
        for level in levels:
            yield level * whole["permanent"] + gamma_Q * moving


def worst(roof, trace):
    """The largest utilisation of each check, and the lowest reaction."""
    beam, count = Beam(roof.lengths), len(roof.lengths) - 2
    sagging, hogging, shear = (trace[name].value for name in ("M_c_Rd_sagging", "M_c_Rd_hogging", "V_z_Rd"))
    t, theta = trace["sheet.t"].value, math.degrees(math.atan(60 / 40))
    web = t**2 * math.sqrt(320 * 210000) * (1 - 0.1 * math.sqrt(4 / t)) * (2.4 + (theta / 90) ** 2) / 100
    found = {}

    def note(name, values):
        found[name] = max(found.get(name, -math.inf), float(np.max(values)))

    def bending(M):
        return np.where(M > 0, M / sagging, -M / hogging)

    for forces in loadings(roof, beam, service=False):
        M, V = forces[:, 0], forces[:, 1]
        note("bending", bending(M))
        for support in range(count + 1):
            V_l, V_r, moment = V[:, support, -1], V[:, support + 1, 0], M[:, support + 1, 0]
            F, overhang = V_r - V_l, roof.lengths[0] if support == 0 else roof.lengths[-1] if support == count else None
            beta_V = abs(abs(V_l) - abs(V_r)) / np.maximum(abs(V_l) + abs(V_r), 1e-12)
            l_a, alpha = (10, 0.075) if overhang == 0 else (np.interp(beta_V, [0.2, 0.3], [120, 10]), 0.15)
            crippling = np.maximum(F, 0) / (alpha * web * (0.5 + np.sqrt(0.02 * l_a / t)))
            note("inner_support" if overhang is None else "end_support", crippling)
            note("shear", np.maximum(abs(V_l), abs(V_r)) / shear)
            note("pull", np.maximum(-F, 0))
            if overhang != 0:
                note("support_bending", bending(moment))
                note("moment_and_reaction", np.where(F > 0, (bending(moment) + crippling) / 1.25, 0))
    stiffness = 210e6 * trace["I_ser"].value * 1e-12
    for forces in loadings(roof, beam, service=True) if len(beam.bays) > 1 else ():
        note("deflection", abs(forces[:, 2]) / stiffness / 0.010)
    return found


def ours(trace):
    checks = {check.id: check.utilisation for check in trace.checks}
    bending = max(checks["span_bending"], checks.get("support_bending", 0))
    return checks | {"bending": bending, "pull": max(-trace["F_Ed_min"].value, 0)}
