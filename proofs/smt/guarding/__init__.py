"""Only an operation that treats a formula exactly as its value sees one. Others get the value."""
