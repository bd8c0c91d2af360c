"""Functions that are far from unate by a proved amount, and quick to evaluate at large n."""
