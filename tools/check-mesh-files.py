#!/usr/bin/env python3
"""Hold the files that Tessera writes against the readers of VTK and Gmsh.

For each cell type, Gmsh meshes a sheared block and saves it in every format that
Tessera reads. Tessera converts each file. Then VTK must find the right volume and
every node in its place, and Gmsh the same groups with the same nodes and measures.

Needs the Python modules gmsh, vtk and numpy. Run it from the project's root.
"""
import argparse
import shlex
import subprocess
import sys
import tempfile
from pathlib import Path

import gmsh
import numpy as np
import vtk
from vtk.util.numpy_support import vtk_to_numpy

SHAPES = {"triangle": 2, "quadrilateral": 2, "tetrahedron": 3, "wedge": 3, "hexahedron": 3}
FORMATS = {"41.msh": (4.1, 0), "41b.msh": (4.1, 1), "22.msh": (2.2, 0), "22b.msh": (2.2, 1), "ccx.inp": (4.1, 0)}
AREA, HEIGHT = 6.0, 0.5


def build(shape: str, order: int, incomplete: bool) -> None:
    gmsh.clear()
    geo, dimension = gmsh.model.geo, SHAPES[shape]
    points = [geo.addPoint(x, y, 0) for x, y in [(0, 0), (3, 0), (4, 2), (1, 2)]]
    lines = [geo.addLine(points[i], points[(i + 1) % 4]) for i in range(4)]
    base = geo.addPlaneSurface([geo.addCurveLoop(lines)])
    for line in lines:
        geo.mesh.setTransfiniteCurve(line, 3)
    geo.mesh.setTransfiniteSurface(base)
    if shape in ("quadrilateral", "hexahedron"):
        geo.mesh.setRecombine(2, base)
    if dimension == 3:
        geo.extrude([(2, base)], 0.2, 0.1, HEIGHT, [2], recombine=shape != "tetrahedron")
    geo.synchronize()
    for d in range(dimension + 1):
        tags = [tag for _, tag in gmsh.model.getEntities(d)]
        for name, members in ((f"all{d}", tags), (f"first{d}", tags[:1])):
            gmsh.model.setPhysicalName(d, gmsh.model.addPhysicalGroup(d, members), name)
    gmsh.option.setNumber("Mesh.SecondOrderIncomplete", incomplete)
    gmsh.model.mesh.generate(dimension)
    gmsh.model.mesh.setOrder(order)


def groups() -> dict[str, set]:
    """Returns each group's elements, as their nodes' positions and their measure."""
    found = {}
    tags, xyz, _ = gmsh.model.mesh.getNodes()
    position = dict(zip(tags, map(tuple, np.round(xyz.reshape(-1, 3), 7))))
    for d, group in gmsh.model.getPhysicalGroups():
        members = found[gmsh.model.getPhysicalName(d, group)] = set()
        for entity in gmsh.model.getEntitiesForPhysicalGroup(d, group):
            for kind, elements, nodes in zip(*gmsh.model.mesh.getElements(d, entity)):
                sizes = np.zeros(len(elements))
                if d > 0:
                    points, weights = gmsh.model.mesh.getIntegrationPoints(kind, "Gauss4")
                    determinants = gmsh.model.mesh.getJacobians(kind, points, entity)[1]
                    sizes = determinants.reshape(len(elements), -1) @ weights
                for row, size in zip(nodes.reshape(len(elements), -1), sizes):
                    members.add((frozenset(position[node] for node in row), round(size, 7)))
    return found


def vtk_faults(path: Path, dimension: int) -> list[str]:
    reader = vtk.vtkXMLUnstructuredGridReader()
    reader.SetFileName(str(path))
    sizes = vtk.vtkCellSizeFilter()
    sizes.SetInputConnection(reader.GetOutputPort())
    sizes.Update()
    grid, faults = sizes.GetOutput(), []
    measure = vtk_to_numpy(grid.GetCellData().GetArray("Volume" if dimension == 3 else "Area")).sum()
    if not np.isclose(measure, AREA * (HEIGHT if dimension == 3 else 1)):
        faults.append(f"VTK measures {measure:g}")
    for index in range(grid.GetNumberOfCells()):
        # The cells are affine, so one affine map must take VTK's reference nodes to ours.
        cell = grid.GetCell(index)
        nodes = vtk_to_numpy(cell.GetPoints().GetData())
        reference = np.c_[np.reshape(cell.GetParametricCoords(), (-1, 3)), np.ones(len(nodes))]
        if not np.allclose(reference @ np.linalg.lstsq(reference, nodes, rcond=None)[0], nodes):
            return faults + [f"cell {index} has a node out of place"]
    if not vtk_to_numpy(grid.GetCellData().GetArray(f"group all{dimension}")).all():
        faults.append("VTK misses cells of a group")
    return faults


def check(command: str, folder: Path, dimension: int, formats: list[str]) -> list[str]:
    expected, faults = groups(), []
    for name in formats:
        gmsh.option.setNumber("Mesh.MshFileVersion", FORMATS[name][0])
        gmsh.option.setNumber("Mesh.Binary", FORMATS[name][1])
        gmsh.write(str(folder / name))
    for name in formats:
        for target in ("out.vtu", "out.msh"):
            words = [word.format(source=folder / name, target=folder / target) for word in shlex.split(command)]
            run = subprocess.run(words, capture_output=True, text=True)
            if run.returncode:
                return [f"{name}: {run.stderr.strip()}"]
        faults += [f"{name}: {fault}" for fault in vtk_faults(folder / "out.vtu", dimension)]
        gmsh.clear()
        gmsh.open(str(folder / "out.msh"))
        found = groups()
        # Gmsh puts no points into an input file's element sets.
        names = [group for group in expected if not (name.endswith(".inp") and group.endswith("0"))]
        faults += [f"{name}: Gmsh finds another {group}" for group in names if found.get(group) != expected[group]]
    return faults


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("--convert", default="./tessera mesh {source} --out {target}")
    command = parser.parse_args().convert
    gmsh.initialize()
    gmsh.option.setNumber("General.Verbosity", 2)
    failed = False
    for shape, dimension in SHAPES.items():
        simplex = shape in ("triangle", "tetrahedron")
        for order, incomplete in [(1, False), (2, False)] + [(2, True)] * (not simplex):
            build(shape, order, incomplete)
            kind = gmsh.model.mesh.getElementProperties(gmsh.model.mesh.getElementTypes(dimension)[0])[0]
            no_input_type = dimension == 3 and order == 2 and not simplex and not incomplete
            formats = [name for name in FORMATS if not (no_input_type and name.endswith(".inp"))]
            with tempfile.TemporaryDirectory() as folder:
                faults = check(command, Path(folder), dimension, formats)
            print(f"{kind}: {'; '.join(faults) or 'ok'}", flush=True)
            failed |= bool(faults)
    return failed


if __name__ == "__main__":
    sys.exit(main())
