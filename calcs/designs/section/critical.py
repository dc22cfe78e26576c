"""Where the critical stresses of a case come from: the formulas, the case file, or finite strips."""

from dataclasses import replace

from calcs.designs.section import finite_strips, hat
from calcs.designs.section.finite_strips import DISTORTIONAL, LOCAL, MODES
from calcs.designs.section.plates import Stress
from calcs.designs.section.stages import add_stage
from calcs.engine.design import Ref, rows
from calcs.engine.words import phrase
from clauses.en1993_1_3 import critical_stresses
from clauses.en1993_1_5 import plates
from clauses.mechanics.finite_strips import SPREADING


def add_critical(stress: Stress, by_strips: bool, axis: Ref | None = None) -> Stress:
    """The same stress, knowing which critical stresses are numerical. `axis` is the depth of the gross centroid."""
    case, geometry = stress.case, stress.geometry
    wanted = {LOCAL: by_strips, DISTORTIONAL: (by_strips and finite_strips.can_distort(geometry)) or hat.sways(stress)}
    analysed = [name for name in MODES if wanted[name] and not case.has(name)]
    if analysed:
        spreads = hat.sways(stress) and stress.direction in ("", "y-")
        topics = MODES | {DISTORTIONAL: SPREADING} if spreads else MODES
        case.use(*(topics[name] for name in analysed), **finite_strips.model_of(case, geometry, stress.depths, axis))
    if LOCAL in analysed or (analysed and hat.sways(stress)):
        compared = _add_formulas(stress, axis) if by_strips else {}
        finite_strips.add_curve(case, {analysed[0]: case[analysed[0]], **compared})
    if hat.sways(stress):
        hat.add_factor(stress)
    return replace(stress, numerical=tuple(name for name in MODES if name in analysed or case.has(name)))


def _add_formulas(stress: Stress, axis: Ref | None) -> dict[str, Ref]:
    """The first pass of the formulas, about the gross neutral axis. It is only shown."""
    scope = stress.case.child("formulas", phrase("The formulas, for comparison alone"))
    scope.let({plates.e_n: axis} if axis else {})
    stage = add_stage(scope, stress.geometry.plates, replace(stress, is_shown_only=True), iterate=False)
    for each in stage.reduced:
        each.scope.use(critical_stresses.PLATE_ALONE[stress.on(each.plate)])
    scope.heading(phrase("Lowest stresses"))
    scope.use(critical_stresses.LOWEST_LOCAL, sigma_cr_p_i=rows([each.scope for each in stage.reduced], "sigma_cr_p"))
    compared = {"sigma_f_l": scope["sigma_f_l"]}
    if stiffeners := stage.of_stiffeners("sigma_cr_s"):
        scope.use(critical_stresses.STIFFENERS, A_s_i=stage.of_stiffeners("A_s"))
        holder = scope.child("distortion", label=phrase("distortion of a stiffener"))
        holder.only_if(critical_stresses.ANY_STIFFENER)
        compared["sigma_f_d"] = holder.use(critical_stresses.LOWEST_DISTORTIONAL, sigma_cr_s_i=stiffeners)["sigma_f_d"]
    return compared
