"""Spreadsheets, as CSV or xlsx. `reading` finds the tables in one as its author sees them."""

from calcs.files.sheets.writing import Cell, write_csv, write_xlsx

__all__ = ["Cell", "write_csv", "write_xlsx"]
