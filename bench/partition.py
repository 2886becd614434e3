#!/usr/bin/env python3
"""Compares Tessera's multilevel partitioner with METIS's mpmetis on Gmsh meshes.

Needs mpmetis and the Python package meshio. Exits with 1 if the cut is over 1.10 times METIS's in
the geometric mean, if a subdomain is over both 1.03 times the mean and the mean rounded up, or if
a mesh of about a million cells or more takes over twice METIS's time.

Tessera's time is what --subdomains adds to a whole `tessera mesh` process, so it covers the dual
graph, the partition and the measuring of its quality. METIS's is the one that it prints, which
covers the dual graph and the partition.
"""

import argparse
import json
import math
import re
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path

import meshio

VERTICES = {"triangle": 3, "quad": 4, "tetra": 4, "wedge": 6, "hexahedron": 8}
TIMED_CELLS = 900_000


def run(command: list[str]) -> tuple[str, float]:
    """Returns a command's output and its wall time."""
    start = time.perf_counter()
    done = subprocess.run(command, capture_output=True, text=True)
    if done.returncode != 0:
        sys.exit(f"{' '.join(command)} failed:\n{done.stdout}{done.stderr}")
    return done.stdout, time.perf_counter() - start


def write_for_metis(source: Path, target: Path) -> tuple[int, int]:
    """Writes the vertices of the cells of the highest dimension; returns it and their count."""
    blocks = meshio.read(source, file_format="gmsh").cells
    dimension = max(block.dim for block in blocks)
    rows = [
        " ".join(map(str, cell))
        for block in blocks
        if block.dim == dimension
        for cell in (block.data[:, : VERTICES[block.type.rstrip("0123456789")]] + 1).tolist()
    ]
    target.write_text(f"{len(rows)}\n" + "\n".join(rows) + "\n")
    return dimension, len(rows)


def metis(mesh: Path, dimension: int, parts: int) -> tuple[int, float]:
    """Returns mpmetis's cut and seconds."""
    output, _ = run(["mpmetis", f"-ncommon={dimension}", str(mesh), str(parts)])
    found = re.search(r"Edgecut: (\d+).*Partitioning:\s+([\d.]+)", output, re.S)
    if found is None:
        sys.exit(f"mpmetis printed no cut:\n{output}")
    return int(found[1]), float(found[2])


def compare(mesh: Path, options: argparse.Namespace, scratch: Path) -> list[tuple[float, bool]]:
    """Prints a row per count of subdomains; returns each cut ratio and whether the rest holds."""
    dimension, cells = write_for_metis(mesh, scratch)
    timed = cells >= TIMED_CELLS
    repeats = range(options.repeats if timed else 1)
    describe = [options.launcher, "mesh", str(mesh), "--json"]
    if json.loads(run(describe)[0])["cells"] != cells:
        sys.exit(f"{mesh}: Tessera and meshio count different cells")
    reading = statistics.median(run(describe)[1] for _ in repeats)
    results = []
    for parts in options.subdomains:
        command = describe + ["--subdomains", str(parts), "--partitioner", "multilevel"]
        ours = [run(command) for _ in repeats]
        theirs = [metis(scratch, dimension, parts) for _ in repeats]
        quality = json.loads(ours[0][0])["partition"]
        cut, imbalance, their_cut = quality["cut"], quality["imbalance"], theirs[0][0]
        mean = cells / parts
        holds = round(imbalance * mean) <= max(1.03 * mean, math.ceil(mean))
        row = f"{mesh.name:20} {cells:9} {parts:4} {cut:7} {their_cut:7} {imbalance:9.3f}"
        if timed:
            seconds = statistics.median(wall for _, wall in ours) - reading
            their_seconds = statistics.median(wall for _, wall in theirs)
            holds &= seconds <= 2 * their_seconds
            row += f" {seconds:7.2f} {their_seconds:7.2f}"
        print(row if holds else row + "  FAILS", flush=True)
        results.append((max(cut, 1) / max(their_cut, 1), holds))
    return results


def main() -> int:
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    parser.add_argument("meshes", nargs="+", type=Path)
    parser.add_argument("--subdomains", nargs="+", type=int, default=[2, 8, 64])
    parser.add_argument("--repeats", type=int, default=3, help="runs behind each median time")
    parser.add_argument("--launcher", default=str(Path(__file__).resolve().parents[1] / "tessera"))
    options = parser.parse_args()
    print(f"{'mesh':20}     cells    P     cut   METIS imbalance seconds   METIS")
    with tempfile.TemporaryDirectory() as folder:
        scratch = Path(folder) / "cells.mesh"
        results = [row for mesh in options.meshes for row in compare(mesh, options, scratch)]
    ratio = statistics.geometric_mean(ratio for ratio, _ in results)
    print(f"cut over METIS's, geometric mean: {ratio:.3f}")
    return 0 if ratio <= 1.10 and all(holds for _, holds in results) else 1


if __name__ == "__main__":
    sys.exit(main())
