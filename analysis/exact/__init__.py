"""`unateness exact`: the methods in their order, the check of what they find, and the output."""
