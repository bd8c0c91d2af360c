"""`unateness probe`: the edges that rose and fell along each variable, at random points."""
