"""Z3 and SymPy."""
