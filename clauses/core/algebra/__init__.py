"""Algebra on formulas. No other package imports sympy, which takes half a second to load: import these lazily."""
