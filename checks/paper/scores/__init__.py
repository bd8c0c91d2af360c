"""Section 4 on every function of n ≤ 5, and on the functions that refute it."""
