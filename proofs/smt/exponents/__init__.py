"""Asymptotics: the query bounds as inequalities between exponents."""
