"""The loads for acceptance and strength tests, and the recovery that each must show."""

from calcs.designs.shared_cause import caution_if_given_in_part
from calcs.designs.test_series.specimens import add_nominal_steel
from calcs.designs.test_series.tables import declare, kind_of
from calcs.engine.design import Scope
from calcs.engine.words import phrase
from clauses.en1993_1_3.testing import adjustment, structures
from clauses.en1993_1_3.testing.kinds import RESISTANCES

_LOADS = (structures.G_self, structures.G_rest, structures.Q, structures.F_Ed, structures.F_ser)
_OBSERVED = (structures.cycle, structures.delta_k, structures.delta_k_res)


def build_acceptance(root: Scope, specimen: Scope, method: Scope) -> None:
    _add_acceptance(root, method)
    _add_recovery(root, declare(root.child("observed", phrase("Verification")), *_OBSERVED))


def build_strength(root: Scope, specimen: Scope, method: Scope) -> None:
    """An acceptance test comes first: A.4.2(2)."""
    loads, unit = _add_acceptance(root, method)
    capacity = kind_of(root, ["specimen.R_fym", "specimen.R_fyb"], RESISTANCES)
    declare(specimen, structures.R_fym[capacity], structures.R_fyb[capacity])
    if specimen.has("R_fym", "R_fyb"):
        specimen.use(structures.FROM_CAPACITIES[capacity])
    else:
        _adjust_for_steel(specimen)
    loads.use(structures.STRENGTH_LOAD[unit], mu_F=specimen["mu_F"])
    root.results(mu_F=specimen["mu_F"], F_str=loads["F_str"])
    root.headline("specimen.mu_F", "loads.F_str")

    observed = root.child("observed", phrase("Verification"))
    _add_recovery(root, declare(observed, *_OBSERVED, structures.delta_str, structures.delta_str_res))
    if observed.has("delta_str", "delta_str_res"):
        observed.use(structures.STRENGTH_RECOVERY)
    else:
        root.not_checked(phrase("The recovery after the strength test, EN 1993-1-3 A.4.2(11)."))
    root.not_checked(phrase("That nothing buckles or breaks in an hour under the strength test load."))


def _add_acceptance(root: Scope, method: Scope) -> tuple[Scope, str]:
    unit = kind_of(root, [f"loads.{symbols['kN'].name}" for symbols in _LOADS], RESISTANCES)
    loads = declare(root.child("loads", phrase("Test loads"), sees=[method]), *(symbols[unit] for symbols in _LOADS))
    loads.use(structures.CHARACTERISTIC_LOAD[unit])
    if not loads.has("F_ser"):
        loads.use(structures.SERVICE_LOAD[unit])
    loads.use((structures.CAPPED_ACCEPTANCE_LOAD if loads.has("F_Ed") else structures.ACCEPTANCE_LOAD)[unit])
    if loads.has("F_k"):  # the test load comes from its three parts, each with its own factor
        caution_if_given_in_part(root, "total_alone", ("loads.F_k",), ("loads.F_acc",))
    root.results(F_k=loads["F_k"], F_acc=loads["F_acc"])
    root.headline("loads.F_k", "loads.F_acc")
    return loads, unit


def _add_recovery(root: Scope, observed: Scope) -> None:
    if observed.has("delta_k", "delta_k_res"):
        observed.use(structures.ACCEPTANCE_RECOVERY)
    else:
        root.not_checked(phrase("The recovery after the characteristic load, EN 1993-1-3 A.4.1(4)."))
    root.not_checked(phrase("That the structure stays elastic, and bears the acceptance test load without damage."))


def _adjust_for_steel(specimen: Scope) -> None:
    add_nominal_steel(specimen)
    specimen.use(adjustment.POSSIBLE_MEASURED_CORE if specimen.has("t_obs") else adjustment.COATED)
    specimen.use(adjustment.YIELD_LIMIT, f_yb_obs_i=[specimen["f_yb_obs"]])
    specimen.use(adjustment.THICKNESS_LIMIT, t_obs_i=[specimen["t_obs"]])
    specimen.use(adjustment.COEFFICIENT, structures.FROM_STEEL)
