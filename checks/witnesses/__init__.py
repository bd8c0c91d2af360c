"""Counterexamples to statements of the paper, one class for each statement."""
