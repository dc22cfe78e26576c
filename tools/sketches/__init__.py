"""The sketches of dimensions and signs in the manual. `python -m sketches`, run in tools, draws them again."""

from pathlib import Path

from sketches import actions, connections, members, sections, sheets, testing

FOLDER = Path(__file__).resolve().parent.parent.parent / "docs" / "sketches"


def drawn():
    """Each sketch, by the path of its file."""
    modules = (sheets, sections, members, connections, testing, actions)
    return {FOLDER / f"{draw.__name__.replace('_', '-')}.svg": draw() for each in modules for draw in each.SKETCHES}
