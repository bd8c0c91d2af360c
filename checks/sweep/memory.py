"""Tuning glibc's `malloc`. It lasts for the life of a process, so it is for our own alone."""

import ctypes
import platform


def keep_freed_memory() -> None:
    """Have glibc reuse the memory of temporary arrays.

    Otherwise each of their pages costs a page fault, which is most of the time of a fast kernel.
    These are the limits that glibc reaches by itself in a process that frees large blocks.
    """
    if platform.libc_ver()[0] == "glibc":
        trim_threshold, mmap_threshold = -1, -3
        ctypes.CDLL(None).mallopt(trim_threshold, 64 << 20)
        ctypes.CDLL(None).mallopt(mmap_threshold, 32 << 20)


def dask_setup(worker: object) -> None:
    """For a Dask worker whose owner asks for it, with `--preload` and this module's name."""
    keep_freed_memory()
