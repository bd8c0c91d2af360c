"""The sweep engine: kernels on batches of functions of n ≤ 5, run in shards and counted.

`words`, `unate`, `batch`, `census` and `shards` import NumPy alone, so that a worker starts fast.
"""
