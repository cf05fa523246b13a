"""Prints a synthetic request for load.sh. Usage: bodies.py KIND SIZE"""
import json
import sys


def sampled(samples, states=12):
    """A damage peak whose time grows with its samples."""
    arcs = [{"from": str(i), "to": str(i + 1), "events": 3, "exposure": 100} for i in range(states)]
    return {"model": {"transitions": arcs}, "state": "6", "uncertainty": {"samples": samples}}


def endless(states):
    """A damage peak that takes hours."""
    return sampled(1_000_000, states)


def wide(events):
    """A fault tree of one OR gate."""
    names = [f"e{i}" for i in range(events)]
    return {
        "events": [{"name": name, "probability": 1e-9} for name in names],
        "gates": [{"name": "top", "type": "or", "inputs": names}],
        "top": "top",
    }


def comparison(states):
    """Two chains whose names have 1,000 characters, at 10,000 times."""
    def side(rate):
        arcs = [{"from": f"{i:x<1000}", "to": f"{i + 1:x<1000}", "rate": rate} for i in range(states - 1)]
        return {"model": {"transitions": arcs}, "grid": {"to": 1000, "points": 10000}}

    return {"path": "/markov/transient", "before": side(0.01), "after": side(0.02)}


print(json.dumps(globals()[sys.argv[1]](int(sys.argv[2]))))
