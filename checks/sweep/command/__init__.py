"""The `sweep` command: which sweep a name stands for, and what its census says."""
