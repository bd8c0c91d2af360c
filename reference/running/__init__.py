"""Ways to run a figure other than once: on every outcome of its coins, and on every function."""
