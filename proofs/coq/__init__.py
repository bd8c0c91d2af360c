"""The Coq proofs, the translator that prints the figures for them, and their record."""
