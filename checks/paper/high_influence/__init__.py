"""Section 7 on small functions, and the ties of its proofs to Figures 8 to 11."""
