"""Blocks of a note that show themselves: typeset in a notebook, and as text elsewhere."""

from collections.abc import Iterable

from calcs.engine.words import Words
from calcs.notes import document as doc
from calcs.notes.language import Language
from calcs.notes.writers.text import write_text
from clausier.writing import Options

_shown = Options()


def set_language(lang: str) -> None:
    """The language of what a notebook displays from now on: "en" or "fr". A file takes its own `lang`."""
    global _shown
    _shown = Options(lang)


def display_options() -> Options:
    return _shown


def display_language() -> Language:
    return _shown.language


def said(words: Words) -> str:
    """In the language of the display."""
    return _shown.language.say(words)


class View:
    def __init__(self, blocks: Iterable[doc.Block] = ()) -> None:
        self._fixed = tuple(blocks)

    def _blocks(self) -> Iterable[doc.Block]:
        return self._fixed

    def _repr_html_(self) -> str:
        from calcs.notes.writers.html.fragment import write_fragment

        return write_fragment(self._blocks())

    def __repr__(self) -> str:
        return write_text(self._blocks())
