"""`unateness show`: one entry for each statement, theorem, definition, figure and fault."""
