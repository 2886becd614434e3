#!/usr/bin/env python3
"""Show what members, checkpoints and the report cost.

    bench/overheads.py [-n RUNS] [members | checkpoints | report ...]

Run it on an idle machine. It exits with 1 if two members take over 1.4 times as long as two threads
to set up and solve, or over 5 s more outside that; if checkpoints add 5%; or if the report adds 15%.
"""
import argparse
import os
import statistics
import subprocess
import sys

from scaling import HERE, medians, run


def members(runs: int) -> bool:
    holds = True
    for workload in ("poisson3d", "beam3d"):
        threads, apart = medians(runs, workload, ["--subdomains", "2"], ["--subdomains", "2", "--members", "2"])
        ratio = apart["solve"] / threads["solve"]
        start = apart["whole"] - apart["solve"] - (threads["whole"] - threads["solve"])
        print(f"{workload:10} set-up and solve {apart['solve']:.2f} / {threads['solve']:.2f} s = {ratio:.2f};"
              f" all else takes {start:.1f} s more", flush=True)
        holds &= ratio <= 1.4 and start <= 5
    return holds


def checkpoints(runs: int) -> bool:
    """Sets the default pace beside one that never saves, in a transient run on two members."""
    options = ["--members", "2", "--set", "mesh.cells=[64, 64, 64]", "--set", "region.0.capacity=1", "--set",
               "analysis={type='transient', step=0.001, end=0.15}"]
    times = {"": [], "-Dtessera.checkpoint.seconds=1e9": []}
    for _ in range(runs):
        for flag, found in times.items():
            os.environ["TESSERA_JAVA_OPTS"] = flag
            found.append(run("poisson3d", *options)["whole"])
    del os.environ["TESSERA_JAVA_OPTS"]
    saving, never = map(statistics.median, times.values())
    print(f"transient  with checkpoints {saving:.1f} / {never:.1f} s = {saving / never:.2f}", flush=True)
    return saving <= 1.05 * never


def report(runs: int) -> bool:
    holds = True
    fields = ["--set", "output.fields=true"]
    for workload in ("poisson2d", "poisson3d", "beam3d"):
        without, drawn = medians(runs, workload, fields, [*fields, "--set", "output.report=true"])
        ratio = drawn["whole"] / without["whole"]
        print(f"{workload:10} with the report {drawn['whole']:.2f} / {without['whole']:.2f} s = {ratio:.2f}", flush=True)
        holds &= ratio <= 1.15
    return holds


if __name__ == "__main__":
    parts = {part.__name__: part for part in (members, checkpoints, report)}
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("-n", type=int, default=3, metavar="RUNS")
    parser.add_argument("parts", nargs="*", metavar="PART")
    arguments = parser.parse_args()
    for options in ([], ["--members=1"]):  # builds the jar, and records its classes
        subprocess.run([HERE.parent / "tessera", "--version", *options], check=True)
    sys.exit(0 if all([parts[name](arguments.n) for name in arguments.parts or parts]) else 1)
