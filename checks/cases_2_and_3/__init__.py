"""Section 9: counterexamples."""
