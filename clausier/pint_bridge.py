"""Between the user's pint quantities and the texts of a case. Their registry never meets ours."""

import math
import numbers
from collections.abc import Iterator, Mapping
from os import PathLike
from typing import Any, Self

from clauses.core.errors import ClausierError, QuantityError
from clauses.core.quantities import formula_unit, spelled
from clauses.core.units import by_their_names

_USUAL = (
    "mm", "cm", "m", "m**2", "mm**2", "N", "daN", "kN", "MPa", "kN/m**2", "daN/m**2", "N/m**2", "kN*m", "kN/m", "m/s",
)  # fmt: skip
_BASE = {"[mass]": "kg", "[length]": "m", "[time]": "s"}


def is_quantity(value: object) -> bool:
    return all(hasattr(value, name) for name in ("magnitude", "dimensionality", "_REGISTRY"))


def registries(value: object) -> Iterator[Any]:
    if is_quantity(value):
        yield value._REGISTRY  # type: ignore[attr-defined]
    elif isinstance(value, Mapping | list | tuple):
        for item in value.values() if isinstance(value, Mapping) else value:
            yield from registries(item)


def as_typed(value: Any, key: str) -> object:
    """A Python value as a case file would hold it."""
    if is_quantity(value):
        if getattr(value.magnitude, "shape", ()):
            return [as_typed(item, key) for item in value]
        return _quantity_text(value, key)
    if isinstance(value, Mapping):
        return {str(name): as_typed(item, f"{key}.{name}".lstrip(".")) for name, item in value.items()}
    if isinstance(value, list | tuple):
        return [as_typed(item, key) for item in value]
    if isinstance(value, PathLike):
        return str(value)
    if isinstance(value, bool) or not isinstance(value, numbers.Real):
        return value
    return int(value) if isinstance(value, numbers.Integral) else float(value)


def _quantity_text(value: Any, key: str) -> str:
    powers = dict(value.dimensionality)
    if not powers.keys() <= _BASE.keys() or any(power != round(power) for power in powers.values()):
        raise QuantityError(f"{key}: {value.units} is not a unit that a calculation takes")
    if powers:
        one = value._REGISTRY.Quantity(1.0, value.units)
        usual = (unit for unit in _USUAL if one.is_compatible_with(unit) and math.isclose(one.m_as(unit), 1))
        bases = [(base, round(powers[name])) for name, base in _BASE.items() if name in powers]
        unit = next(usual, "")
        if not unit and (own := own_unit(value)):
            return f"{float(value.magnitude):.14g} {own}"
        unit = unit or "*".join(base if power == 1 else f"{base}**{power}" for base, power in bases)
    elif str(value.to_root_units().units) in ("radian", "rad"):
        unit = "rad" if f"{value.units:D}" == "radian" else "deg"
    else:
        unit = "percent" if f"{value.units:D}" == "percent" else ""
    return f"{float(value.m_as(unit)):.14g} {spelled(unit)}".strip()


def own_unit(value: Any) -> str:
    """The quantity's unit as a case file spells it, or nothing if we lack it or read its name otherwise."""
    try:
        unit = formula_unit(f"{value.units:~C}")
        size = value._REGISTRY.Quantity(1.0, value.units).m_as(_for_pint(unit))
    except (ClausierError, TypeError, AttributeError):  # pint's errors of dimension and of name are the last two
        return ""
    return spelled(unit) if math.isclose(size, 1) else ""


def _for_pint(unit: str) -> str:
    return by_their_names(unit).replace("psf", "(lbf/ft**2)")


def quantity(value: float, unit: str, registry: Any) -> Any:
    """In the user's registry or, with none, in pint's application registry."""
    if registry is None:
        import pint

        registry = pint.get_application_registry()  # type: ignore[no-untyped-call]
    return registry.Quantity(value, _for_pint(unit))


class HasRegistry:
    """A pint registry cannot be pickled. As with pint's own quantities, a copy uses the application registry."""

    _registry: Any

    def __getstate__(self) -> dict[str, Any]:
        return vars(self) | {"_registry": None}

    def __copy__(self) -> Self:
        copied = object.__new__(type(self))
        vars(copied).update(vars(self))
        return copied

    def __deepcopy__(self, memo: object) -> Self:
        """None of them ever changes."""
        return self
