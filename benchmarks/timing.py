"""Timing and reporting that the benchmarks share."""

import time


def best_times(*works, repeats=7):
    """The least time of each piece of work. They take turns, so a busy spell hits all alike."""
    times = [[] for _ in works]
    for _ in range(repeats):
        for work, own in zip(works, times, strict=True):
            start = time.perf_counter()
            work()
            own.append(time.perf_counter() - start)
    return [min(own) for own in times]


def report(work, ratio, target, detail):
    """`target` is text such as ">= 30"."""
    sign, bound = target.split()
    met = ratio >= float(bound) if sign == ">=" else ratio <= float(bound)
    print(
        f"{work:<52}{ratio:8.1f}  {target:<7} {'met' if met else 'MISSED':<7} {detail}", flush=True
    )
