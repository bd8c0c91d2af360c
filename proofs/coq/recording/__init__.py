"""From the compiled proofs to the record: what Coq accepted, asked of Coq."""


class Unrecordable(Exception):
    """The build stops, with this line, and the record stays as it was."""
