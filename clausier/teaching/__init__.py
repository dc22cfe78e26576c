"""Exercises: one worksheet, its answer sheet, and the marks."""
