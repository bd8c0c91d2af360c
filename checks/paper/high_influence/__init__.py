"""Section 7 on small functions, and the ties of those checks to Figures 8 to 11."""
