"""A cold-formed member under given design forces: its section, and its buckling."""

from collections.abc import Sequence

from calcs.designs.member import bending, local, stability
from calcs.designs.section import SECTION_INPUTS, add_section, effective, open_section
from calcs.designs.section.effective import Effective, Section
from calcs.designs.section.gross import found, summed
from calcs.engine.design import Calculation, Ref, Scope, rows
from calcs.engine.words import phrase
from clauses.en1993_1_3 import annex_c, buckling, crippling, member_shear, shear, sheet_bending, single_web, torsion
from clauses.en1993_1_3 import member_interaction as interaction
from clauses.en1993_1_3 import member_resistance as resistance
from clauses.mechanics import plate_strips

_FORCES = (
    resistance.N_c_Ed, resistance.N_t_Ed, interaction.M_y_Ed, interaction.M_z_Ed, member_shear.V_z_Ed,
    member_shear.V_y_Ed, torsion.T_t_Ed, torsion.T_w_Ed, torsion.B_Ed, single_web.F_Ed,
)  # fmt: skip
INPUTS = SECTION_INPUTS | {
    "method": (*SECTION_INPUTS["method"], sheet_bending.plastic_reserve),
    "layout": (
        buckling.L, buckling.L_y, buckling.L_z, buckling.L_T, buckling.L_LT, buckling.restrained,
        buckling.C_1, buckling.C_2, buckling.C_3, buckling.z_g, buckling.M_cr, resistance.F_n_Rd,
        crippling.s_s, single_web.c, single_web.opposed, single_web.held, single_web.beta_V, shear.cleats,
    ),
    "loads": _FORCES,
}  # fmt: skip
_TORSION = ("T_t_Ed", "T_w_Ed", "B_Ed")


def build(root: Scope) -> None:
    scope, shape = open_section(root)
    layout, loads = root.child("layout"), root.child("loads")
    root.sees += (layout, loads)
    if shape == "polyline":
        scope.refuse("shape", "a polyline has gross properties only; use the calculation cold-formed-section")
        return
    if not loads.has():
        root.refuse("loads", f"give at least one design force: {', '.join(force.name for force in _FORCES)}")
    if loads.has("N_c_Ed") and loads.has("N_t_Ed"):
        loads.refuse("N_t_Ed", "give one axial force; check tension and compression as two cases")
    for name in ("M_y_Ed", "M_z_Ed"):
        loads.default(name, "0 kN*m")
    section = add_section(root, scope, shape)
    is_loaded = loads.has("N_c_Ed", "M_y_Ed", "M_z_Ed")
    restrained = bool(is_loaded and layout.read("restrained"))
    axes = "uv" if section.geometry.has_skew_axes and not restrained else "yz"

    compression = effective.add_compression(section) if loads.has("N_c_Ed") else None
    sections = _add_sections(section, loads, axes, restrained)
    axial = _add_axial(section, layout, loads, compression)
    moments = {
        name: _add_moment(root, axis, compression, *sections[name]) for name, axis in zip("yz", axes, strict=True)
    }
    active = [moment for name, moment in moments.items() if _has_moment(section, loads, name, axes)]
    checks = root.child("checks", phrase("Resistance of the section"), sees=[axial] if axial else [])
    _check_section(checks, loads, active)
    shears = {axis: local.add_shear(section, axis, loads[f"V_{axis}_Ed"]) for axis in "zy" if loads.has(f"V_{axis}_Ed")}
    force = loads["N_c_Ed" if compression else "N_t_Ed"]
    N_Rd = axial and axial["N_c_Rd" if compression else "N_t_Rd"]
    if shears and (active or axial):
        _check_with_shear(root, shears, moments, active, (force, N_Rd) if N_Rd else None)
    if loads.has(*_TORSION):
        area = compression.scope["A_eff"] if compression else found(root, annex_c.A)
        local.add_torsion(root, loads, (force, area) if axial else None, active, list(shears.values()))
    if loads.has("F_Ed"):
        _check_local_force(section, layout, active)
    if is_loaded:
        _check_buckling(section, layout, axes, restrained, compression, active, (force, N_Rd) if N_Rd else None)
    _summarise(root, loads, section, restrained)


def _add_sections(
    section: Section, loads: Scope, axes: str, restrained: bool
) -> dict[str, tuple[Effective, Effective]]:
    """For y and z, the section under a positive moment and under a negative one."""
    topic = resistance.ELASTIC
    is_simple = (
        not loads.has("N_c_Ed", "N_t_Ed", *_TORSION) and loads.has("M_y_Ed") != loads.has("M_z_Ed") and axes == "yz"
    )
    method = section.root.children["method"]
    if is_simple and method.read("plastic_reserve"):
        if section.annex_d:
            method.refuse(
                "plastic_reserve", "EN 1993-1-3 D(4) requires elastic stresses; remove this key, or outstands"
            )
        topic = resistance.WITH_RESERVES["restrained" if restrained else "free"]
    sections = {}
    for name, axis in zip("yz", axes, strict=True):
        positive = bending.add_resistance(section, f"{axis}+", topic)
        negative = (
            positive if section.geometry.is_balanced(name) else bending.add_resistance(section, f"{axis}-", topic)
        )
        sections[name] = (positive, negative)
    return sections


def _add_axial(section: Section, layout: Scope, loads: Scope, compression: Effective | None) -> Scope | None:
    root = section.root
    if compression:
        effective.add_drawing(section, compression)
        scope = root.child("axial", phrase("Compression"), sees=[compression.scope])
        scope.use(sheet_bending.LARGEST_RATIO, resistance.COMPRESSION_RESISTANCE, ratio_i=compression.ratios)
        root.results(A_eff=compression.scope["A_eff"], N_c_Rd=scope["N_c_Rd"])
        return scope.use(resistance.COMPRESSION)
    if not loads.has("N_t_Ed"):
        return None
    if not layout.has("F_n_Rd"):
        root.not_checked(phrase("The net section at the fasteners, and the eccentricity of their connection."))
    scope = root.child("axial", phrase("Tension"))
    root.results(N_t_Rd=scope["N_t_Rd"])
    return scope.use(resistance.TENSION_RESISTANCE["net" if layout.has("F_n_Rd") else "gross"], resistance.TENSION)


def _add_moment(
    root: Scope, axis: str, compression: Effective | None, positive: Effective, negative: Effective
) -> Scope:
    scope = root.child(f"moment_{axis}", phrase("Moment about {axis}", axis=axis), mark=axis)
    scope.let(
        {plate_strips.e_N_y: compression.scope["e_N_y"], plate_strips.e_N_z: compression.scope["e_N_z"]}
        if compression
        else {}
    )
    scope.use(interaction.ABOUT_AXIS[axis], interaction.WITH_SHIFT if compression else interaction.WITHOUT_SHIFT)
    bending.choose_by_sign(scope, positive, negative)
    return scope


def _has_moment(section: Section, loads: Scope, name: str, axes: str) -> bool:
    applied = loads.has("M_y_Ed", "M_z_Ed") if axes == "uv" else loads.has(f"M_{name}_Ed")
    return applied or (loads.has("N_c_Ed") and not section.geometry.is_symmetric(name))


def _check_section(checks: Scope, loads: Scope, active: Sequence[Scope]) -> None:
    if active and loads.has("N_c_Ed", "N_t_Ed"):
        topic = interaction.WITH_COMPRESSION if loads.has("N_c_Ed") else interaction.WITH_TENSION
        checks.use(topic, **summed(active, "u_com", "u_ten"))
    elif len(active) == 2:
        checks.use(interaction.BIAXIAL, **summed(active, "u_M"))
    elif active:
        checks.use(interaction.BENDING, M_Ed=active[0]["M_Ed"], M_c_Rd=found(active[0], resistance.M_c_Rd))
    for moment in active:
        if loads.has(f"M_{moment.mark}_Ed") or (moment.mark in "uv" and loads.has("M_y_Ed", "M_z_Ed")):
            checks.results(**{f"M_c{moment.mark}_Rd": found(moment, resistance.M_c_Rd)})


def _check_with_shear(
    root: Scope,
    shears: dict[str, Scope],
    moments: dict[str, Scope],
    active: Sequence[Scope],
    axial: tuple[Ref, Ref] | None,
) -> None:
    scope = root.child("interaction", phrase("Shear with the other forces"))
    shares = []
    for axis, own in shears.items():
        moment = moments["y" if axis == "z" else "z"]
        shares.append(scope.child(axis, mark=axis, sees=[own, moment, *moment.sees]).use(interaction.HIGH_SHEAR)["u_V"])
    if axial:
        scope.use(interaction.AXIAL_SHARE, N_Ed=axial[0], N_Rd=axial[1])
    scope.use(interaction.WITH_SHEAR, u_V_i=shares, u_N_i=[scope["u_N"]] * bool(axial), u_M_i=rows(active, "u_M"))


def _check_local_force(section: Section, layout: Scope, active: Sequence[Scope]) -> None:
    if layout.read("cleats"):
        section.root.not_checked(phrase("The cleats, which must carry the reactions."))
        return
    scope = local.add_crippling(section, layout)
    scope.results(R_w_Rd=scope["R_w_Rd"])
    if active:
        scope.use(interaction.WITH_LOCAL_FORCE, u_M_i=rows(active, "u_M"))


def _check_buckling(
    section: Section,
    layout: Scope,
    axes: str,
    restrained: bool,
    compression: Effective | None,
    active: Sequence[Scope],
    axial: tuple[Ref, Ref] | None,
) -> None:
    scope = stability.add_principal_axes(section, layout, axes)
    resistances = [axial[1]] if axial else []
    if axial:
        scope.let({buckling.N_Ed: axial[0]})
    if compression:
        scope.let({plate_strips.A_eff: compression.scope["A_eff"]})
        modes = stability.add_struts(scope, section, layout, axes, restrained)
        resistances = rows(modes, "N_b_Rd")
        scope.results(**{f"N_b_{mode.id.rpartition('.')[2]}_Rd": mode["N_b_Rd"] for mode in modes})
    if not active or (restrained and not compression):
        return
    shares = stability.add_beams(scope, layout, active, restrained)
    scope.heading(phrase("Verification"))
    if not restrained and section.root.children["loads"].has("M_y_Ed", "M_z_Ed"):
        scope.use(buckling.LATERAL_TORSIONAL, u_b_i=shares)
    if axial:
        scope.use(buckling.INTERACTION, u_b_i=shares, N_b_Rd_i=resistances)


def _summarise(root: Scope, loads: Scope, section: Section, restrained: bool) -> None:
    for axis in "zy":
        if f"shear_{axis}" in root.children:
            root.results(**{f"V_b{axis}_Rd": root[f"shear_{axis}.V_b_Rd"]})
    root.results(A_g=found(root, annex_c.A), I_y=found(root, annex_c.I_y), I_z=found(root, annex_c.I_z))
    root.headline(
        "steel.grade", "steel.f_yb", "layout.L", *(f"loads.{force.name}" for force in _FORCES if loads.has(force.name))
    )
    root.not_checked(
        phrase("Deflections, connections, shear lag, and second-order moments other than those of (6.36).")
    )
    if not loads.has(*_TORSION) and loads.has("V_z_Ed", "V_y_Ed", "F_Ed") and not restrained:
        root.not_checked(phrase("Torsion: the loads are taken to act through the shear centre."))
    if section.geometry.has_skew_axes and loads.has("M_y_Ed", "M_z_Ed") and not restrained:
        root.not_checked(
            phrase("That the effective principal axes stay close to the gross ones, as 6.2.4(2) requires.")
        )
    if loads.has("M_y_Ed", "M_z_Ed") and not (restrained or root.children["layout"].has("z_g", "M_cr")):
        root.not_checked(
            phrase("A load acting towards the shear centre, which lowers M_cr: give its distance as layout.z_g.")
        )
    if restrained:
        root.not_checked(
            phrase("The restraints, which are taken to hold the whole section sideways and against twist.")
        )
    if section.geometry.shape == "hat":
        root.not_checked(phrase("Distortional buckling of the hat, in which its webs and brims move sideways."))
    if section.geometry.shape == "back-to-back":
        root.not_checked(phrase("The fasteners between the two channels, which are taken not to slip."))


CALCULATION = Calculation("member", "Cold-formed member", INPUTS, build)
