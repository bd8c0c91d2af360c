"""Ways to run a figure other than once: many times, on all coins, and on every function."""
