"""The tester as pseudocode, printed from the syntax tree of the reference and from its counts."""
