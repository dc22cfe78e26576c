"""A caution for a value that is given, while others that come from the same cause are still calculated."""

from collections.abc import Sequence

from calcs.engine.design import Scope
from calcs.engine.words import phrase


def caution_if_given_in_part(root: Scope, name: str, *effects: Sequence[str]) -> None:
    """Each effect of one cause is listed by the keys that would set it, with the one to recommend first."""
    given = dict.fromkeys(key for keys in effects for key in keys if root.has(key))
    left = [keys[0] for keys in effects if not root.has(*keys)]
    if given and left:
        sentence = phrase(
            "What is given as {given} does not reach {left}, of the same cause: give both, or change the cause itself.",
            given=", ".join(given),
            left=", ".join(left),
        )
        root.caution(name, sentence)
