"""The cost expressions and the tester's one-sidedness, against real runs."""
