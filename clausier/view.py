"""Blocks of a note that show themselves: typeset in a notebook, and as text elsewhere."""

from collections.abc import Iterable

from calcs.notes import document as doc
from calcs.notes.writers.text import write_text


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
