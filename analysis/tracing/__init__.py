"""`unateness trace`: one run of a figure, as text, JSON or a picture."""
