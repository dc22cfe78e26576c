"""The plates of a section under one distribution of stress, and what local buckling takes from each."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

from calcs.designs.section.geometry import Geometry
from calcs.designs.section.shapes import Plate
from calcs.engine.design import Binding, Ref, Scope
from calcs.engine.words import Words, joined, phrase
from clauses.core import Topic
from clauses.en1993_1_3 import annex_d, critical_stresses, edge_stiffeners, member_resistance, sheet_bending
from clauses.en1993_1_5 import plates
from clauses.mechanics import plate_strips


@dataclass(frozen=True)
class Stress:
    """Uniform compression has no `direction`. Bending has a depth for each vertex.

    `numerical` names the critical stresses that the case gives or an analysis finds, in place of the formulas.
    """

    case: Scope
    geometry: Geometry
    direction: str = ""
    depths: Sequence[Ref] = ()
    annex_d: bool = False
    numerical: tuple[str, ...] = ()
    is_shown_only: bool = False  # no resistance comes of it, so it sets no limits

    def on(self, plate: Plate) -> str:
        """What is known in advance: "uniform" compression, "none", or a stress that "varies"."""
        if not self.direction:
            return "uniform"
        side = plate.sides["yz".index(self.direction[0])] if self.direction[0] in "yz" else "?"
        return "varies" if side == "?" else "uniform" if side == self.direction[1] else "none"

    def depth(self, plate: Plate, end: str) -> Ref:
        return self.depths[plate.vertex(end)]


@dataclass(frozen=True)
class Reduced:
    """A plate's slenderness and widths. `kept` names the width that stays at each end, and `refined` adds to it."""

    plate: Plate
    scope: Scope
    reduction: Topic
    widths: Sequence[Topic]
    kept: Mapping[str, str]
    refined: dict[str, list[Ref]] = field(default_factory=dict)


@dataclass(frozen=True)
class Loss:
    """A strip that is lost or, with `t_red`, thinned. It occurs with its `holder`, and if its `test` holds."""

    plate: Plate
    name: str
    label: Words
    place: Topic
    bindings: Mapping[str, Binding]
    holder: Scope
    test: tuple[Topic, dict[str, Ref]] | None = None
    t_red: Ref | None = None


def _open(parent: Scope, plate: Plate, stress: Stress, free: str = "") -> Scope:
    scope = parent.child(plate.name, label=plate.label).let({plates.b_p: plate.width})
    if stress.on(plate) == "varies":
        # An outstand's end a is the supported one.
        first, second = "ba" if free == "a" else "ab"
        scope.let({plates.e_a: stress.depth(plate, first), plates.e_b: stress.depth(plate, second)})
        scope.only_if(plates.COMPRESSED)
    return scope


def _slenderness(plate: Plate, stress: Stress, internal: bool) -> Topic:
    if "sigma_cr_l" not in stress.numerical:
        return plates.SLENDERNESS
    has_lost_its_lip = plate.role == "flange" and not (internal or plate.free)
    if has_lost_its_lip and "sigma_cr_d" in stress.numerical:
        return critical_stresses.WITH_ITS_LIP_IGNORED
    return plates.FROM_ANALYSIS


def _reduce(
    scope: Scope, plate: Plate, stress: Stress, internal: bool, widths: Sequence[Topic], kept: Mapping[str, str]
) -> Reduced:
    reduction = plates.INTERNAL_REDUCTION if internal else plates.OUTSTAND_REDUCTION
    scope.use(_slenderness(plate, stress, internal), reduction, *widths)
    scope.use(sheet_bending.PLATE_RATIO if internal else member_resistance.OUTSTAND_RATIO)
    return Reduced(plate, scope, reduction, widths, kept)


def internal(parent: Scope, plate: Plate, stress: Stress, as_uniform: bool = False) -> Reduced:
    scope = _open(parent, plate, stress)
    if as_uniform or stress.on(plate) == "uniform":
        return _reduce(scope, plate, stress, True, [plates.UNIFORM_WIDTH], {"a": "b_e", "b": "b_e"})
    scope.use(plates.GRADIENT, plates.INTERNAL_FACTOR, plates.INTERNAL_LIMIT)
    return _reduce(scope, plate, stress, True, [plates.INTERNAL_WIDTHS], {"a": "w_a", "b": "w_b"})


def outstand(parent: Scope, plate: Plate, stress: Stress, free: str) -> Reduced:
    scope, root = _open(parent, plate, stress, free), "a" if free == "b" else "b"
    varies = stress.on(plate) == "varies"
    if not (varies or stress.annex_d):
        return lip(scope.use(plates.UNIFORM_OUTSTAND), plate, stress, root)
    if varies and stress.geometry.corners == "rounded":
        scope.use(plate_strips.AT_THE_CORNER, g_a=plate.offsets[root], b_0=plate.scope["b_0"])
        scope.use(plates.GRADIENT, e_a=scope["e_root"])
    elif varies:
        scope.use(plates.GRADIENT)
    else:
        level = stress.geometry.scope["nil"]
        scope.let({plates.e_a: level, plates.e_b: level, plates.b_c: plate.width})
    scope.use(annex_d.FACTOR if stress.annex_d else plates.OUTSTAND_FACTOR)
    widths = [annex_d.MIXED if stress.annex_d else plates.OUTSTAND_WIDTHS, plates.TENSION_AT_THE_TIP]
    return _reduce(scope, plate, stress, False, widths, {root: "w_a", free: "w_b"})


def lip(scope: Scope, plate: Plate, stress: Stress, root: str) -> Reduced:
    return _reduce(scope, plate, stress, False, [plates.UNIFORM_OUTSTAND_WIDTH], {root: "b_eff"})


def single_lip(parent: Scope, plate: Plate, flange: Plate, stress: Stress, root: str) -> Reduced:
    return lip(_open(parent, plate, stress).use(edge_stiffeners.LIP_FACTOR, b_p_f=flange.width), plate, stress, root)


def return_lip(parent: Scope, plate: Plate, stress: Stress, root: str) -> Reduced:
    return lip(_open(parent, plate, stress).use(plates.UNIFORM_OUTSTAND), plate, stress, root)


def offsets(plate: Plate) -> dict[str, Ref]:
    return {"b_0": plate.scope["b_0"], "b_p": plate.width, "g_a": plate.offsets["a"], "g_b": plate.offsets["b"]}


def hole(reduced: Reduced, name: str) -> Loss:
    scope, plate = reduced.scope, reduced.plate
    kept = {f"w_{end}_i": [scope[width], *reduced.refined.get(end, ())] for end, width in reduced.kept.items()}
    is_thinned = "t_red" in scope.symbols
    label = joined(plate.label, phrase("thinned part") if is_thinned else phrase("lost part"))
    place, test = plate_strips.BETWEEN["".join(sorted(reduced.kept))], (plate_strips.REDUCED, {"rho": scope["rho"]})
    return Loss(
        plate, name, label, place, {**offsets(plate), **kept}, scope, test, scope["t_red"] if is_thinned else None
    )


def ignored(plate: Plate, holder: Scope, name: str) -> Loss:
    return Loss(plate, name, joined(plate.label, phrase("ignored")), plate_strips.BETWEEN[""], offsets(plate), holder)
