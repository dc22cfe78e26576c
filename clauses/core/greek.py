"""Greek letters, which ids and formulas spell by name."""

import unicodedata

# Those that do not look like Latin letters.
GREEK = dict(
    zip(
        "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi pi rho sigma tau upsilon phi chi "  # noqa: SIM905
        "psi omega Gamma Delta Theta Lambda Xi Pi Sigma Phi Psi Omega".split(),
        "αβγδεζηθικλμνξπρστυφχψωΓΔΘΛΞΠΣΦΨΩ",
        strict=True,
    )
)
_NAMES = {letter: name for name, letter in GREEK.items()} | {"∆": "Delta"}


def by_name(text: str) -> str:
    """
    >>> by_name("γ_M0*ϕ + µ")
    'gamma_M0*phi + mu'
    """
    return text if text.isascii() else "".join(_NAMES.get(unicodedata.normalize("NFKC", char), char) for char in text)
