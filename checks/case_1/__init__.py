"""Section 6: the n at which Case 1 begins."""
