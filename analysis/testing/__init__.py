"""`unateness test`: the tester on each output of a circuit."""
