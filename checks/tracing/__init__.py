"""One run of a figure, step by step: for `unateness.analysis.trace`, and for a failed test."""
