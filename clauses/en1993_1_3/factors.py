"""Section 2: partial factors."""

from clauses.core import Symbol


def _factor(name: str, meaning: str, recommended: str, paragraph: str) -> Symbol:
    source, key = f"EN 1993-1-3 {paragraph}", f"EN 1993-1-3.{name}"
    return Symbol(name, "", meaning, "[0.8, 3]", default=recommended, source=source, national=key)


gamma_M0 = _factor("gamma_M0", "Partial factor for cross-sections", "1.00", "2(3)")
gamma_M1 = _factor("gamma_M1", "Partial factor for buckling", "1.00", "2(3)")
gamma_M2 = _factor("gamma_M2", "Partial factor for net sections", "1.25", "2(3)")
gamma_M_ser = _factor("gamma_M_ser", "Partial factor in service", "1.00", "2(5)")
