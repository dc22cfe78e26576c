"""The steel and the thickness of a cold-formed part."""

from dataclasses import dataclass, replace

from calcs.engine.design import Ref, Scope
from calcs.engine.words import phrase
from clauses.core import Topic
from clauses.en1993_1_1.material import E, nu
from clauses.en1993_1_3 import average_yield, factors, steel, thickness
from clauses.en1993_1_4 import material as stainless
from clauses.en1993_1_4 import plates as stainless_plates
from clauses.en1993_1_5 import plates

STEEL_INPUTS = (
    steel.grade, steel.wide_strip, steel.f_yb, steel.f_u, E, nu,
    factors.gamma_M0, factors.gamma_M1, factors.gamma_M2, factors.gamma_M_ser,
)  # fmt: skip
THICKNESS_INPUTS = (
    thickness.t,
    thickness.t_nom,
    thickness.coating,
    thickness.t_coating,
    thickness.t_cor,
    thickness.tol,
)


ANY_STEEL_INPUTS = (
    replace(steel.grade, choices=steel.grade.choices + stainless.GRADES), stainless.edition, stainless.n,
    average_yield.forming, *STEEL_INPUTS[1:],
)  # fmt: skip


@dataclass(frozen=True)
class Material:
    """The topics of a steel. Those of stainless steel supersede those of carbon steel, in the resolver."""

    scope: Scope
    stainless: bool

    @property
    def factor(self) -> list[Topic]:
        return [plates.MATERIAL_FACTOR, *([stainless_plates.MATERIAL_FACTOR] if self.stainless else [])]

    @property
    def limit(self) -> list[Topic]:
        return [plates.INTERNAL_LIMIT, *(stainless_plates.INTERNAL_LIMIT.values() if self.stainless else ())]

    @property
    def reduction(self) -> list[Topic]:
        return [plates.INTERNAL_REDUCTION, *(stainless_plates.INTERNAL_REDUCTION.values() if self.stainless else ())]


def add_steel(root: Scope) -> Scope:
    scope = root.child("steel", phrase("Material"))
    if scope.has("grade") or not scope.has("f_yb"):
        scope.use(steel.HOT_ROLLED if scope.read("grade") in steel.HOT_ROLLED_GRADES else steel.STRIP)
    _limit_strengths(root, scope, steel.YIELD_RANGE)
    return scope


def _limit_strengths(root: Scope, scope: Scope, limit: Topic) -> None:
    if scope.has("f_yb"):
        root.use(limit, f_yb=scope["f_yb"])
    if scope.has("f_yb") and scope.has("f_u"):
        scope.use(steel.STRONGER_THAN_YIELD)


def add_any_steel(root: Scope) -> Material:
    """Carbon or stainless steel, for a calculation whose inputs are ANY_STEEL_INPUTS."""
    scope = root.child("steel", phrase("Material"))
    grade = scope.read("grade") if scope.has("grade") or not scope.has("f_yb") else None
    if not (grade in stainless.GRADES or (scope.has("edition") and not scope.has("grade"))):
        if scope.has("grade") or not scope.has("f_yb"):
            scope.use(steel.HOT_ROLLED if grade in steel.HOT_ROLLED_GRADES else steel.STRIP, grade=scope["grade"])
        _limit_strengths(root, scope, steel.YIELD_RANGE)
        return Material(scope, False)
    for name, value in stainless.PARTIAL_FACTORS.items():
        scope.default(name, value, "EN 1993-1-4 5.1(2)", national=f"EN 1993-1-4.{name}")
    scope.default("E", "200000 MPa", "EN 1993-1-4 2.1.3")
    if grade:
        strengths = stainless.RECALLED_STRENGTHS if grade in stainless.RECALLED_GRADES else stainless.STRENGTHS
        raised = [stainless.RAISED_STRENGTHS] if grade in stainless.RAISED_GRADES else []
        scope.use(strengths, *raised, stainless.STIFFNESS, grade=scope["grade"])
    _limit_strengths(root, scope, stainless.YIELD_RANGE)
    return Material(scope, True)


def add_thickness(part: Scope) -> Ref:
    """Give the part its design thickness t. Returns the core thickness, for which a given t stands, being no more."""
    if part.has("t_nom"):
        if not part.has("t_coating") or part.has("coating"):
            part.use(thickness.COATING)
        part.use(thickness.CORE_THICKNESS)
    elif not part.has("t_cor"):
        return part["t"]
    part.use(thickness.DESIGN_THICKNESS)
    return part["t_cor"]
