"""Flexural, torsional and lateral-torsional buckling of a member."""

from collections.abc import Sequence

from calcs.designs.section.effective import Section
from calcs.designs.section.gross import found
from calcs.engine.design import Ref, Scope
from calcs.engine.words import phrase
from clauses.en1993_1_1 import buckling as curves
from clauses.en1993_1_3 import annex_c, buckling


def _length(layout: Scope, name: str) -> Ref:
    return layout[name if layout.has(name) else "L"]


def add_principal_axes(section: Section, layout: Scope, axes: str) -> Scope:
    scope = section.root.child("stability", phrase("Buckling"))
    inertias = (annex_c.I_u, annex_c.I_v) if axes == "uv" else (annex_c.I_y, annex_c.I_z)
    scope.let(
        dict(zip((buckling.I_1, buckling.I_2), (found(section.gross.final, each) for each in inertias), strict=True))
    )
    scope.let({buckling.L_T: _length(layout, "L_T"), buckling.L_LT: _length(layout, "L_LT")})
    sharp = {f"I_{number}": found(section.gross.whole, each) for number, each in enumerate(inertias, 1)}
    return scope.use(buckling.ALONG_PRINCIPAL_AXES, **sharp)


def add_strut(scope: Scope, section: Section, axis: str) -> Scope:
    geometry = section.geometry
    if geometry.shape != "back-to-back" and geometry.flanges and geometry.flanges[0].form != "plain":
        lipped, plain = (
            scope.child(family, label=label, mark=mark).use(buckling.CURVE, family=family, axis=axis)
            for family, label, mark in (("lipped", phrase("curve b"), "b"), ("other", phrase("curve c"), "c"))
        )
        scope.use(buckling.CURVE_IF_LIPS_COUNT, alpha_b=lipped["alpha"], alpha_c=plain["alpha"])
    else:
        scope.use(buckling.CURVE, family="pair" if geometry.shape == "back-to-back" else "other", axis=axis)
    return scope.use(buckling.STRUT, curves.STRUT)


def add_struts(stability: Scope, section: Section, layout: Scope, axes: str, restrained: bool) -> list[Scope]:
    """A scope with N_b_Rd for each mode. The caller provides N_Ed and A_eff."""
    geometry, modes = section.geometry, []
    for name, axis, inertia in list(zip("yz", axes, (buckling.I_1, buckling.I_2), strict=True))[
        : 1 if restrained else 2
    ]:
        mode = stability.child(axis, phrase("Flexural buckling about {axis}", axis=axis), mark=axis)
        held_along = "yz" if geometry.shape in ("Z", "angle") and not restrained else name
        mode.use(buckling.BUCKLING_LENGTH, L_i=list(dict.fromkeys(_length(layout, f"L_{each}") for each in held_along)))
        mode.use(buckling.FLEXURAL, inertia=found(stability, inertia))
        modes.append(add_strut(mode, section, name).use(buckling.STRUT_CHECKS[f"buckling_{axis}"]))
    if restrained:
        return modes
    mode = stability.child("T", phrase("Torsional and flexural-torsional buckling")).use(buckling.TORSIONAL)
    flexural = {"N_cr_1": modes[0]["N_cr"], "N_cr_2": modes[1]["N_cr"]}
    about_y, about_z = geometry.is_symmetric("y"), geometry.is_symmetric("z")
    if about_y and about_z:
        mode.use(buckling.FLEXURAL_TORSIONAL["shear centre at the centroid"])
    elif about_y or about_z:
        coupled = {"N_cr_1": modes[about_z]["N_cr"], "s_1": stability["s_2" if about_z else "s_1"]}
        mode.use(buckling.FLEXURAL_TORSIONAL["one axis of symmetry"], **coupled)
    else:
        mode.use(buckling.FLEXURAL_TORSIONAL["no symmetry"], **flexural)
    return [*modes, add_strut(mode, section, "z").use(buckling.STRUT_CHECKS["torsional_buckling"])]


def add_beams(stability: Scope, layout: Scope, moments: Sequence[Scope], restrained: bool) -> list[Ref]:
    """The share u_b of each axis that has a moment."""
    shares = []
    for moment in moments:
        axis, is_first = moment.mark, moment.mark in "yu"
        own, other = (found(stability, each) for each in (buckling.I_1, buckling.I_2)[:: 1 if is_first else -1])
        title = phrase("Lateral-torsional buckling in bending about {axis}", axis=axis)
        holder = stability.child(f"LT_{axis}", title, sees=[moment, *moment.sees])
        if restrained:
            shares.append(holder.use(buckling.CANNOT_BUCKLE, buckling.BEAM_SHARE)["u_b"])
            continue
        mode = holder.child("beam", mark="LT", label="" if is_first else phrase("lateral-torsional buckling"))
        if not is_first:
            mode.only_if(buckling.ABOUT_THE_STRONGER_AXIS, inertia=other, other=own)
            stable = holder.child("stable", label=phrase("no lateral-torsional buckling"))
            stable.only_if(buckling.ABOUT_THE_WEAKER_AXIS, inertia=other, other=own)
            shares.append(stable.use(buckling.CANNOT_BUCKLE, buckling.BEAM_SHARE)["u_b"])
        if not (is_first and layout.has("M_cr")):
            height = "given" if layout.has("z_g") and is_first else "at the shear centre"
            mode.use(buckling.HEIGHT_OF_LOAD[height], j=stability["j_1" if is_first else "j_2"])
            mode.use(buckling.CRITICAL_MOMENT, inertia=other)
        mode.use(curves.IMPERFECTION, curve="b").use(buckling.BEAM, curves.BEAM, buckling.BEAM_SHARE)
        shares.append(mode["u_b"])
    return shares
