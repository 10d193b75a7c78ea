#!/usr/bin/env python3
"""Times other tools for speed.Peers, on all cores. Prints the seconds of one warm call.

usage: peers.py gram|complex|inverse SIZE SAMPLES    NumPy, on its BLAS
       peers.py var TRACES.csv MAX_ORDER             statsmodels' order search and fit
"""
import os
import sys
import time

# OpenBLAS is at its best when it chooses its own kernels.
for setting in ("OPENBLAS_CORETYPE", "OPENBLAS_L2_SIZE"):
    os.environ.pop(setting, None)

import numpy as np  # noqa: E402


def seconds(work, calls):
    start = time.perf_counter()
    for _ in range(calls):
        work()
    return (time.perf_counter() - start) / calls


def product(kind, size, samples):
    random = np.random.default_rng(0)
    tall = random.standard_normal((samples, size))
    a, b = random.standard_normal((2, size, size)) + 1j * random.standard_normal((2, size, size))
    work = {"gram": lambda: tall.T @ tall, "complex": lambda: a @ b, "inverse": lambda: np.linalg.inv(a)}[kind]
    seconds(work, 3)
    return seconds(work, 20)


def var(file, max_order):
    from statsmodels.tsa.api import VAR

    with open(file) as lines:
        signals = [k for k, name in enumerate(lines.readline().strip().split(",")) if name.lower() != "time"]
        traces = np.loadtxt(lines, delimiter=",", usecols=signals)
    return seconds(lambda: VAR(traces - traces.mean(0)).fit(max_order, ic="aic", trend="n"), 1)


if __name__ == "__main__":
    kind, first, second = sys.argv[1:]
    print(var(first, int(second)) if kind == "var" else product(kind, int(first), int(second)))
