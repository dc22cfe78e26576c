"""Each statement of the library, written a second time as plain Python by a language model.

The reader had the sources and the output of tools/blind_sheet.py, which has no formula. Two marks show where that does
not hold, and docs/validation.md counts them: an entry that was "revised" after the comparison, and one that is "by the
clause's author". The modules here mirror those of `clauses`, and each has a dict READING. Values are in newtons,
millimetres, seconds and radians.

- A clause or a check is a function of its inputs, by name. A name that runs over rows is a list.
- A condition is a function that returns whether it holds, and a root one that vanishes at the root.
- A function returns None where its inputs cannot occur together.
- A table is a dict from the keys of a row to its cells, in the columns' display units.
"""
