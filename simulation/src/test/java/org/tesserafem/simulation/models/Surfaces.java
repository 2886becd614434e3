package org.tesserafem.simulation.models;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.tesserafem.assembly.internal.quadrature.Points;
import org.tesserafem.base.internal.IntList;
import org.tesserafem.mesh.Mesh;
import org.tesserafem.mesh.internal.CellBlock;
import org.tesserafem.mesh.internal.CellType;
import org.tesserafem.mesh.internal.Facets;
import org.tesserafem.mesh.internal.GroupData;
import org.tesserafem.mesh.internal.MeshData;
import org.tesserafem.mesh.internal.MeshLabels;
import org.tesserafem.simulation.Boundary;

/** Meshes of mapped unit squares, which are glued where their nodes coincide. */
final class Surfaces {
  private static final int[][] NODES = {
    {0, 0}, {2, 0}, {2, 2}, {0, 2}, {1, 0}, {2, 1}, {1, 2}, {0, 1}, {1, 1}
  };

  /** A map from the unit square into the plane or into space. */
  interface Chart {
    double[] at(double s, double t);
  }

  private final int width;
  private final List<double[]> points = new ArrayList<>();
  private final Map<String, Integer> known = new HashMap<>();
  private final IntList nodes = new IntList();
  private final List<GroupData> groups = new ArrayList<>();
  private double distortion;

  /** Starts a mesh of cells with 4 or 9 nodes. */
  Surfaces(int nodesPerCell) {
    width = nodesPerCell;
  }

  /** Moves the inner vertices of later patches at random, by up to this share of a cell. */
  Surfaces distorted(double share) {
    distortion = share;
    return this;
  }

  /** Adds a group of cells whose normal is the cross product of the chart's two tangents. */
  Surfaces patch(String name, int across, int along, Chart chart) {
    SplittableRandom random = new SplittableRandom(1984);
    double[][][] vertices = new double[across + 1][along + 1][];
    for (int i = 0; i <= across; i++) {
      for (int j = 0; j <= along; j++) {
        double s = i + (i % across == 0 ? 0 : distortion * random.nextDouble(-1, 1));
        double t = j + (j % along == 0 ? 0 : distortion * random.nextDouble(-1, 1));
        vertices[i][j] = new double[] {s / across, t / along};
      }
    }
    int first = nodes.size() / width;
    for (int cell = 0; cell < across * along; cell++) {
      int turn = random.nextInt(4);
      for (int k = 0; k < width; k++) {
        int[] place = NODES[k == 8 ? k : k / 4 * 4 + (k + turn) % 4];
        double[] st = new double[2];
        for (int corner = 0; corner < 4; corner++) {
          int i = cell % across + (place[0] + corner % 2) / 2;
          int j = cell / across + (place[1] + corner / 2) / 2;
          Points.addScaled(st, 0.25, vertices[i][j]);
        }
        nodes.add(node(chart.at(st[0], st[1])));
      }
    }
    int[] cells = IntStream.range(first, nodes.size() / width).toArray();
    groups.add(new GroupData(name, 0, 2, cells, new byte[0]));
    return this;
  }

  private int node(double[] point) {
    long[] key = Arrays.stream(point).mapToLong(x -> Math.round(x * 1_234_567.1)).toArray();
    return known.computeIfAbsent(
        Arrays.toString(key),
        unused -> {
          points.add(point);
          return points.size() - 1;
        });
  }

  Mesh mesh() {
    CellType type = width == 4 ? CellType.QUADRILATERAL4 : CellType.QUADRILATERAL9;
    return new MeshData(
        points.get(0).length,
        points.stream().flatMapToDouble(Arrays::stream).toArray(),
        List.of(new CellBlock(type, 0, nodes.toArray())),
        groups,
        new MeshLabels("the test mesh", node -> node + 1L, cell -> cell + 1L, List.of()),
        Facets::exterior);
  }

  static double[] point(double... coordinates) {
    return coordinates;
  }

  /** Selects the places where an expression vanishes. */
  static Boundary at(String zero) {
    return Boundary.where("abs(" + zero + ") < 1e-7");
  }

  /** Selects the plane of symmetry on which a coordinate has a value, and sets its supports. */
  static Boundary mirror(String axis, double value) {
    Boundary plane = at(axis + " - " + value).set("u" + axis, 0);
    for (String other : List.of("x", "y", "z")) {
      plane = other.equals(axis) ? plane : plane.set("r" + other, 0);
    }
    return plane;
  }
}
