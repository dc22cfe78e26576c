"""The caution for a deep web in compression. Finite strips are run only where an estimate comes near its limit."""

from calcs.designs.section import finite_strips
from calcs.designs.section.stages import Stage
from calcs.engine.design import Ref, Scope, rows
from calcs.engine.words import phrase
from clauses.en1993_1_3 import deep_webs, distortion
from clauses.mechanics.finite_strips import DISTORTIONAL


def add_caution(stage: Stage, area: Ref) -> None:
    """`area` is the effective one of the outline."""
    case, geometry = stage.stress.case, stage.stress.geometry
    if not stage.stiffeners or "sigma_cr_d" in stage.stress.numerical:
        return
    scope = case.child("deep_web", phrase("Distortion with the web compressed, for a caution alone"))
    estimate = None if geometry.shape == "sigma" else _add_estimate(scope, stage, area)
    analysis = scope.child("strips", label=phrase("by finite strips"), mark="fs")
    analysis.use(DISTORTIONAL, **finite_strips.model_of(analysis, geometry))
    analysis.use(distortion.REDUCTION, sigma_cr_s=analysis["sigma_cr_d"])
    _add_loss(analysis, stage, area)
    if not estimate:  # it does not hold for a folded web
        scope.use(deep_webs.CAUTION, loss=analysis["loss"])
        return
    lips = rows([flange.scope for flange in geometry.flanges], "lip_ratio")
    scope.use(deep_webs.CHOICE, lip_ratio_i=lips, loss_est=estimate["loss"], loss_fs=analysis["loss"])
    scope.use(deep_webs.CAUTION)


def _add_estimate(scope: Scope, stage: Stage, area: Ref) -> Scope:
    estimate = scope.child("estimate", label=phrase("estimate"), mark="est")
    first = {name: stage.of_stiffeners(name, first_pass=True) for name in ("I_s", "K", "sigma_cr_s")}
    for number, row in enumerate(_add_loss(estimate, stage, area)):
        row.use(deep_webs.ESTIMATE, **{name: refs[number] for name, refs in first.items()})
        row.use(distortion.REDUCTION, sigma_cr_s=row["sigma_est"])
    return estimate


def _add_loss(scope: Scope, stage: Stage, area: Ref) -> list[Scope]:
    """Returns a row for each stiffener, which must find a chi_d."""
    areas, thicknesses = stage.of_stiffeners("A_s"), stage.of_stiffeners("t_red")
    members = [
        scope.child(each.name, label=each.label, mark=scope.mark)
        .only_with(each.holder)
        .use(deep_webs.STIFFENER_LOSS, A_s=A_s, t_red=t_red)
        for each, A_s, t_red in zip(stage.stiffeners, areas, thicknesses, strict=True)
    ]
    scope.use(deep_webs.LOSS, A_lost_i=rows(members, "A_lost"), A_tot=area)
    return members
