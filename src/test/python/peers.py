"""Times the Python peers for the benchmarks. Usage: peers.py TASK ARGUMENT...; prints numbers on one line."""
import gzip
import json
import sys
import time
import timeit

import numpy as np
from scipy import linalg, optimize, sparse, stats
from scipy.sparse import csgraph
from scipy.sparse import linalg as sparse_linalg


def timed(work):
    start = time.perf_counter()
    value = work()
    return time.perf_counter() - start, value


def expm():
    """Seconds for one three-state transient."""
    generator = np.array([[-5e-3, 5e-3, 0], [0, -1e-3, 1e-3], [0, 0, 0]]) * 450
    return [min(timeit.repeat(lambda: linalg.expm(generator), number=20000, repeat=5)) / 20000]


def read_chain(stem, label):
    with gzip.open(f"{stem}.tra.gz", "rt") as text:
        (size, _), *arcs = [line.split()[:3] for line in text if not line.startswith("#")]
    with gzip.open(f"{stem}.lab.gz", "rt") as text:
        declared, *lines = [line.split() for line in text if not line.startswith("#")]
    numbers = {name.strip('"'): number for number, name in (entry.split("=") for entry in declared)}
    size = int(size)

    def indicator(name):
        vector = np.zeros(size)
        vector[[int(state[:-1]) for state, *labels in lines if numbers[name] in labels]] = 1
        return vector

    source, target, rate = np.array([arc for arc in arcs if arc[0] != arc[1]], dtype=float).T
    rates = sparse.csr_array((rate, (source.astype(int), target.astype(int))), shape=(size, size))
    return (rates - sparse.diags_array(rates.sum(axis=1))).tocsr(), indicator("init"), indicator(label)


def transient(stem, label, at):
    """Seconds for expm_multiply, and the label's probability."""
    generator, start, inside = read_chain(stem, label)
    matrix = (generator.T * float(at)).tocsr()
    return timed(lambda: sparse_linalg.expm_multiply(matrix, start) @ inside)


def steady(stem, label):
    """Seconds for the long-run distribution by sparse LU, and the label's probability."""
    generator, start, inside = read_chain(stem, label)

    def solve(block, right):
        return sparse_linalg.splu(sparse.csc_matrix(block.T), permc_spec="MMD_AT_PLUS_A", diag_pivot_thresh=0).solve(right)

    def long_run():
        count, part = csgraph.connected_components(generator, connection="strong")
        source, target = generator.nonzero()
        left = np.unique(part[source[part[source] != part[target]]])
        passing = np.isin(part, left)
        arrived = start.copy()
        if passing.any():
            arrived += solve(-generator[passing][:, passing], start[passing]) @ generator[passing]
        total = 0.0
        for members in (np.flatnonzero(part == k) for k in np.setdiff1d(np.arange(count), left)):
            block = generator[members][:, members]
            # The state that is left most slowly stands in for a likely one, whose odds are fixed at 1.
            odds, rest = np.ones(len(members)), np.arange(len(members)) != block.diagonal().argmax()
            if rest.any():
                odds[rest] = solve(-block[rest][:, rest], block[~rest][:, rest].toarray()[0])
            total += arrived[members].sum() * (odds @ inside[members]) / odds.sum()
        return total

    return timed(long_run)


def weibull(file):
    """Seconds for weibull_min.fit on pairs of age and failure flag, then its shape and scale."""
    age, failed = np.fromfile(file, dtype=">f8").reshape(-1, 2).astype(float).T
    data = stats.CensoredData.right_censored(age, failed == 0)
    seconds, (shape, _, scale) = timed(lambda: stats.weibull_min.fit(data, floc=0))
    return seconds, shape, scale


if __name__ == "__main__":
    print(*globals()[sys.argv[1]](*sys.argv[2:]))
