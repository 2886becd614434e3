#!/usr/bin/env python3
"""Kills one of three members at a random moment of each run, and checks the answer.

Usage: tools/kill-members.py [KILLS [SEED]]
"""

import random
import sys
import time

from cluster_trial import TRANSIENT, Trial, require, summary

STATIC = """
mesh = { generate = "box", size = [8, 1, 1], cells = [96, 12, 12] }
physics.model = "elasticity"
region = [{ young = 1000, poisson = 0.3, body_force = [0, 0, -1] }]
boundary = [{ on = "xmin", displacement = [0, 0, 0] }]
solver = { method = "cg", preconditioner = "jacobi" }
probe = [{ name = "p", at = [8, 0.5, 0.5], field = "uz" }]
output.report = false
"""
CASES = {"static": STATIC, "transient": TRANSIENT % 1}
OPTIONS = ("--subdomains", 6)
OFTEN = "-Dtessera.checkpoint.seconds=0.3"


def main(kills=20, seed=1):
    dice = random.Random(seed)
    with Trial() as trial:
        members = []
        while len(members) < 3:
            members.append(trial.member(join=members, java=OFTEN))
        expected, spans = {}, {}
        for name, case in CASES.items():
            expected[name] = summary(trial.run(case, *OPTIONS))["probes"]["p"]
            start = time.monotonic()
            summary(trial.run(case, *OPTIONS, members=members))
            spans[name] = time.monotonic() - start
        done = recovered = 0
        while done < kills:
            name = list(CASES)[done % len(CASES)]
            moment = dice.uniform(0, spans[name])
            run = trial.run(CASES[name], *OPTIONS, members=members)
            start = time.monotonic()
            while run.poll() is None and time.monotonic() - start < moment:
                time.sleep(0.01)
            in_time = run.poll() is None
            if in_time:
                age = dice.randrange(len(members))
                members.pop(age).kill()
            else:
                spans[name] = time.monotonic() - start
            result = summary(run)
            error = abs(result["probes"]["p"] / expected[name] - 1)
            require(error < 1e-7, f"{name} is wrong by {error:.1e}")
            if in_time:
                done += 1
                recovered += result["recoveries"]
                resumed = any("checkpoint" in note for note in result["notes"])
                print(
                    f"{done:3} {name:9} member {age + 1} killed at {moment:4.1f} s:"
                    f" recoveries {result['recoveries']}, error {error:.0e}"
                    + (", from a checkpoint" if resumed else ""),
                    flush=True,
                )
                members.append(trial.member(join=members, java=OFTEN))
        print(f"{kills} kills, no hang and no wrong answer; {recovered} hit a job under way")


if __name__ == "__main__":
    main(*map(int, sys.argv[1:]))
