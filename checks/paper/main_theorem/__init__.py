"""The cost expressions and the plan of the tester, against real runs."""
