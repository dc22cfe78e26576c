"""Seeded members for the oracles. Newtons and millimetres; compression is positive."""

import random
from dataclasses import dataclass, field, replace

from by_hand import sections as by_hand

from calcs.designs import calculate
from calcs.engine.case import RawCase

SHAPES = ("C", "Z", "sigma", "hat", "angle", "back-to-back", "unequal C", "unequal Z")
F_YB, F_U = 350, 420
_UNITS = {"N": "N", "V": "N", "F": "N", "M": "N*mm", "B": "N*mm**2", "L": "mm", "z": "mm"}


@dataclass(frozen=True)
class Member:
    """`forces` has N, M_y, M_z, V_z and V_y, and `more` any other key of a case."""

    section: by_hand.Section
    layout: dict
    forces: dict
    more: dict = field(default_factory=dict)

    def laid_out(self, **layout):
        return replace(self, layout=self.layout | layout)

    def loaded(self, **forces):
        return replace(self, forces=self.forces | forces)

    def scaled(self, factor):
        return self.loaded(**{name: factor * force for name, force in self.forces.items()})

    def given(self, more):
        return replace(self, more=self.more | more)

    def run(self):
        """Every limit of validity is waived, so that only the checks can keep it from passing."""
        givens = {"steel.grade": "S350GD+Z", **_dimensions(self.section)}
        givens |= {f"layout.{name}": _typed(name, value) for name, value in self.layout.items()}
        for name, force in self.forces.items():
            key, size = (("N_c" if force > 0 else "N_t"), abs(force)) if name == "N" else (name, force)
            givens[f"loads.{key}_Ed"] = _typed(name, size)
        waivers = {}
        while (trace := calculate(RawCase("member", givens | self.more, waivers))).verdict == "outside-scope":
            broken = {each.id: "A test." for each in trace.conditions if not each.holds and not each.waiver}
            assert broken, trace.stops
            waivers |= broken
        return trace

    @property
    def utilisation(self):
        return self.run().utilisation


def _typed(name, value):
    return f"{value:.9g} {_UNITS[name[0]]}" if name[0] in _UNITS else value


def _dimensions(section):
    sizes = {name: size for name, size in section._asdict().items() if size and name not in ("shape", "t_g")}
    if section.b_top == section.b_bottom:
        sizes["b"] = sizes.pop("b_top")
        del sizes["b_bottom"]
    angles = {f"section.{name}": f"{size} deg" for name, size in sizes.items() if "angle" in name and size != 90}
    lengths = {f"section.{name}": f"{size} mm" for name, size in sizes.items() if "angle" not in name}
    return {"section.shape": section.shape, **lengths, **angles}


def random_section(chance, kind):
    shape, t = kind.split()[-1], chance.choice([1.0, 1.5, 2.0, 3.0, 4.0])
    b = round(min(chance.uniform(45, 95), 48 * t))
    h, b_top, b_bottom, more = round(chance.uniform(1.0, 3.2) * b), b, b, {}
    if shape == "hat":
        h, more = round(chance.uniform(0.5, 1.6) * b), {"c": round(0.4 * b), "web_angle": chance.choice([90, 70, 45])}
    elif shape == "angle":
        h = round(chance.choice([1, 0.6, 1.3]) * b)
    elif chance.random() < 0.7:
        more = {"c": round(0.3 * b), "lip_angle": chance.choice([90, 90, 55])}
    if "unequal" in kind:
        b_top, b_bottom = chance.sample([b, round(chance.uniform(0.55, 0.95) * b)], 2)
    if shape == "sigma":
        h = max(h, 2 * b)
        more |= {"h_outer": round(0.23 * h), "h_fold": round(0.07 * h), "recess": 13}
    return by_hand.Section(shape, h, b_top, b_bottom, t, t, 2, **more)


def random_member(seed, *combinations):
    """Each combination names forces, as "N M_y". Each force gives a stress of the order of a fifth of f_yb."""
    chance = random.Random(seed)
    section = random_section(chance, SHAPES[seed % len(SHAPES)])
    area = section.t * (section.h + 2 * section.b_top)
    sizes = {"N": 70, "T": -70, "M_y": 20 * section.h, "M_z": 10 * section.b_top, "V_z": 50, "V_y": 40}
    forces = {}
    for name in chance.choice(combinations).split():
        sign = 1 if name in "NT" else chance.choice([-1, 1])
        forces[name.replace("T", "N")] = sign * area * sizes[name] * 10 ** chance.uniform(-0.9, 0.3)
    return Member(section, {"L": round(10 ** chance.uniform(2.8, 3.9))}, forces)
