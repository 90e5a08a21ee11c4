"""Running a Python function as a heuristic, in a process of its own.

`function` prepares it in the caller's process, with `packing` and `fingerprint`. A fresh interpreter runs `start`, which
loads it with `unpacking` and calls it with `run`. A function that cannot be packed gets its process from `forking`.
"""
