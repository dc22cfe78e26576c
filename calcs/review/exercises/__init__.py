"""Exercises: which values to ask for, what to give, and how to mark the answers."""
