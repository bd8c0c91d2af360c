"""Exhaustive checks of the paper's statements, by section."""
