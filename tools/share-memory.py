#!/usr/bin/env python3
"""Solves ten million unknowns on four members whose heap is too small for one of them alone.

Usage: tools/share-memory.py [MEGABYTES]
"""

import sys
import time

from cluster_trial import Trial, require, summary

CASE = """
mesh = { generate = "box", size = [1, 1, 1], cells = [215, 215, 215] }
physics.model = "poisson"
region = [{ source = "3 * pi^2 * sin(pi*x) * sin(pi*y) * sin(pi*z)" }]
boundary = [{ on = "boundary", value = 0 }]
probe = [{ name = "centre", at = [0.5, 0.5, 0.5], field = "u" }]
"""


def main(megabytes=3000):
    heap = f"-Xmx{megabytes}m"
    with Trial() as trial:
        members = [trial.member(java=heap)]
        alone = trial.run(CASE, "--subdomains", 4, members=members, java="-Xmx400m")
        alone.wait(900)
        print(alone.log.read_text())
        require("ran out of memory" in alone.log.read_text(), "one member alone did not run short")
        while len(members) < 4:
            members.append(trial.member(join=members, java=heap))
        start = time.monotonic()
        run = trial.run(CASE, "--subdomains", 4, members=members, java="-Xmx400m")
        result = summary(run, 900)
        print(run.log.read_text())
        require(result["members"] == 4 and result["recoveries"] == 0, "a member was lost")
        require(abs(result["probes"]["centre"] - 1) < 2e-4, "the centre's value is not 1")
        require((run.out / "solution.pvtu").exists(), "the result did not come back in pieces")
        print(f"Four members of {megabytes} MB took {time.monotonic() - start:.0f} s.")


if __name__ == "__main__":
    main(*map(int, sys.argv[1:]))
