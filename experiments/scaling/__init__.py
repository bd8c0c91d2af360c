"""Queries to the first violation against n."""
