#!/usr/bin/env python3
"""Show how the default solver scales with the subdomains and with the size.

    bench/scaling.py [-n RUNS] [PART ...]

Run it on an idle machine. The parts are:
  subdomains  iterations on 1, 8 and 64 subdomains
  size        iterations, time and peak memory per unknown, at a tenth of the size and in full
  cores       the time on one subdomain over that on two
It exits with 1 if iterations, time or memory grow by more than 30%, or two cores gain under 1.6.
"""
import argparse
import json
import os
import statistics
import subprocess
import sys
import tempfile
import time
import tomllib
from pathlib import Path

HERE = Path(__file__).resolve().parent
GRIDS = ["poisson2d", "poisson3d", "convection2d", "convection3d", "ring", "beam3d"]
MOST_GROWTH = 1.3
LEAST_GAIN = 1.6


def run(workload: str, *options: str) -> dict:
    with tempfile.TemporaryDirectory() as out:
        command = [HERE.parent / "tessera", "run", HERE / f"{workload}.toml", "--out", out, *options]
        start = time.perf_counter()
        process = subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
        _, status, usage = os.wait4(process.pid, 0)
        wall = time.perf_counter() - start
        if status:
            sys.exit(f"{workload} {' '.join(options)} failed")
        summary = json.loads(Path(out, "summary.json").read_text())
    return {"iterations": summary["solver"]["iterations"], "unknowns": summary["unknowns"], "whole": wall,
            "solve": summary["seconds"]["setup"] + summary["seconds"]["solve"], "memory": usage.ru_maxrss}


def medians(runs: int, workload: str, *variants: list[str]) -> list[dict]:
    """Runs the variants in turn, so that a drift of the machine touches all alike."""
    rounds = [[run(workload, *options) for options in variants] for _ in range(runs)]
    return [{key: statistics.median(r[v][key] for r in rounds) for key in rounds[0][v]} for v in range(len(variants))]


def subdomains(_: int) -> bool:
    holds = True
    for workload in GRIDS:
        counts = [run(workload, "--subdomains", str(p))["iterations"] for p in (1, 8, 64)]
        print(f"{workload:13} iterations on 1, 8 and 64 subdomains:", *counts, flush=True)
        holds &= max(counts) <= MOST_GROWTH * counts[0]
    return holds


def size(runs: int) -> bool:
    holds = True
    for workload in GRIDS:
        cells = tomllib.loads((HERE / f"{workload}.toml").read_text())["mesh"]["cells"]
        tenth = [int(count / 10 ** (1 / len(cells))) for count in cells]
        small, full = medians(runs, workload, ["--set", f"mesh.cells={tenth}"], [])
        factor = full["unknowns"] / small["unknowns"]
        growth = {key: full[key] / small[key] / factor for key in ("solve", "memory")}
        print(f"{workload:13} {factor:.1f} times the unknowns: iterations {small['iterations']:g} to",
              f"{full['iterations']:g}; per unknown, time x{growth['solve']:.2f}, memory x{growth['memory']:.2f}",
              flush=True)
        holds &= max(full["iterations"] / small["iterations"], *growth.values()) <= MOST_GROWTH
    return holds


def cores(runs: int) -> bool:
    one, two = medians(runs, "beam3d", ["--subdomains", "1"], ["--subdomains", "2"])
    print("beam3d       ", *(f"{key} {one[key]:.2f}/{two[key]:.2f} = {one[key] / two[key]:.2f}" for key in ("whole", "solve")))
    return one["whole"] / two["whole"] >= LEAST_GAIN


def main() -> int:
    parts = {part.__name__: part for part in (subdomains, size, cores)}
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("-n", type=int, default=3)
    parser.add_argument("parts", nargs="*", default=list(parts))
    args = parser.parse_args()
    subprocess.run([HERE.parent / "tessera", "--version"], check=True)  # builds the jar
    return not all([parts[name](args.n) for name in args.parts])


if __name__ == "__main__":
    sys.exit(main())
