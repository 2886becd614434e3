package org.tesserafem.mesh.internal.polygon;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Splits the boundary's pieces, and looks after corners under 60 degrees, at which plain Delaunay
 * refinement would never end. Such a corner's two pieces, its <em>legs</em>, are kept equally long,
 * so that one isosceles triangle fills it.
 */
final class Boundary {
  private static final double SHARP_COSINE = 0.5 + 1e-9;

  /** How often a corner may be halved for the sake of its neighbours' angles. */
  private static final int CONCESSIONS = 8;

  private static final int STEPS_PER_CELL = 4;

  private static final class Corner {
    int arriving;
    int leaving;
    int concessions = CONCESSIONS;
  }

  private final Triangulation mesh;
  private final Cavity cavity;
  private final SizeField size;
  private final double resolution;
  private final List<@Nullable Corner> cornerOfLeg = new ArrayList<>();

  Boundary(Triangulation mesh, Cavity cavity, SizeField size, double resolution) {
    this.mesh = mesh;
    this.cavity = cavity;
    this.size = size;
    this.resolution = resolution;
    for (int piece = 0; piece < mesh.pieceCount(); piece++) {
      checkLength(mesh.edgeOf(piece));
      cornerOfLeg.add(null);
    }
  }

  /** Cuts the legs off the polygon's edges, and divides the rest as the size asks. */
  void divide() {
    int edges = mesh.pieceCount();
    double[] lengths = new double[edges];
    Arrays.setAll(lengths, this::length);
    int[] following = new int[edges];
    Arrays.setAll(following, this::followingIfSharp);
    // The part of each edge that is no leg, and the leg at its start.
    int[] middles = IntStream.range(0, edges).toArray();
    int[] firstLegs = middles.clone();
    for (int edge = 0; edge < edges; edge++) {
      int next = following[edge];
      if (next >= 0) {
        int tip = mesh.to(mesh.edgeOf(middles[edge]));
        double wanted = size.at(mesh.x(tip), mesh.y(tip));
        double radius = Math.min(wanted, Math.min(lengths[edge], lengths[next]) / 3);
        Corner corner = new Corner();
        corner.arriving = split(middles[edge], 1 - radius / length(middles[edge]));
        corner.leaving = firstLegs[next];
        middles[next] = split(corner.leaving, radius / length(corner.leaving));
        cornerOfLeg.set(corner.arriving, corner);
        cornerOfLeg.set(corner.leaving, corner);
      }
    }
    for (int piece : middles) {
      divide(piece);
    }
  }

  boolean isLeg(int piece) {
    return cornerOfLeg.get(piece) != null;
  }

  /** Tells whether a triangle fills a sharp corner, so that no point can improve it. */
  boolean fillsCorner(int triangle) {
    for (int edge = 3 * triangle; edge < 3 * triangle + 3; edge++) {
      Corner corner = mesh.twin[edge] < 0 ? cornerOfLeg.get(~mesh.twin[edge]) : null;
      if (corner != null) {
        return mesh.edgeOf(corner.arriving) / 3 == mesh.edgeOf(corner.leaving) / 3;
      }
    }
    return false;
  }

  /** Tells whether a piece may be halved for an angle's sake; a leg may only a few times. */
  boolean concede(int piece) {
    Corner corner = cornerOfLeg.get(piece);
    return corner == null || corner.concessions-- > 0;
  }

  /** Halves a piece, or both legs of its corner, and calls back after each insertion. */
  void halve(int piece, Runnable inserted) {
    Corner corner = cornerOfLeg.get(piece);
    if (corner != null) {
      int arriving = split(corner.arriving, 0.5);
      cornerOfLeg.set(corner.arriving, null);
      cornerOfLeg.set(arriving, corner);
      corner.arriving = arriving;
      inserted.run();
    }
    split(corner == null ? piece : corner.leaving, 0.5);
    inserted.run();
  }

  /** Returns the piece that follows this one round a sharp corner, or -1 if it is not sharp. */
  private int followingIfSharp(int piece) {
    int arriving = mesh.edgeOf(piece);
    int leaving = Triangulation.next(arriving);
    while (mesh.twin[leaving] >= 0) {
      leaving = Triangulation.next(mesh.twin[leaving]);
    }
    int a = mesh.from[arriving];
    int tip = mesh.from[leaving];
    int b = mesh.to(leaving);
    double dot =
        (mesh.x(a) - mesh.x(tip)) * (mesh.x(b) - mesh.x(tip))
            + (mesh.y(a) - mesh.y(tip)) * (mesh.y(b) - mesh.y(tip));
    double lengths = Math.sqrt(mesh.lengthSquared(arriving) * mesh.lengthSquared(leaving));
    boolean sharp = dot > SHARP_COSINE * lengths && Predicates.side(mesh.xy, a, tip, b) > 0;
    return sharp ? ~mesh.twin[leaving] : -1;
  }

  /** Divides a piece into parts that each span the same count of wanted sizes. */
  private void divide(int piece) {
    int a = mesh.from[mesh.edgeOf(piece)];
    int b = mesh.to(mesh.edgeOf(piece));
    double sizes = march(a, b, 0, new double[0]);
    int parts = (int) Math.max(1, Math.ceil(sizes - 0.25));
    if (parts > 1) {
      double[] cuts = new double[parts - 1];
      march(a, b, sizes / parts, cuts);
      insert(piece, a, b, cuts, 0, cuts.length);
    }
  }

  /** Integrates 1 / size from a to b, and notes the fraction of the way at each {@code spacing}. */
  private double march(int a, int b, double spacing, double[] cuts) {
    double length = Math.sqrt(mesh.distanceSquared(a, mesh.x(b), mesh.y(b)));
    double sum = 0;
    int count = 0;
    double here = size.at(mesh.x(a), mesh.y(a));
    for (double at = 0; at < 1; ) {
      double end = Math.min(1, at + here / length / STEPS_PER_CELL);
      double x = between(mesh.x(a), mesh.x(b), end);
      double y = between(mesh.y(a), mesh.y(b), end);
      double there = size.at(x, y);
      // A sudden fall of the size is left to the refinement, which finds where it happens.
      double gain = (end - at) * length * 2 / (here + there);
      for (; count < cuts.length && (count + 1) * spacing <= sum + gain; count++) {
        cuts[count] = at + (end - at) * ((count + 1) * spacing - sum) / gain;
      }
      sum += gain;
      size.checkCount(mesh.triangleCount + sum, x, y);
      at = end;
      here = there;
    }
    return sum;
  }

  /** Inserts cuts from the middle outwards, which keeps the cavities small. */
  private void insert(int piece, int a, int b, double[] cuts, int first, int end) {
    if (first < end) {
      int middle = (first + end) >>> 1;
      int second = split(piece, a, b, cuts[middle]);
      insert(piece, a, b, cuts, first, middle);
      insert(second, a, b, cuts, middle + 1, end);
    }
  }

  private int split(int piece, double fraction) {
    int edge = mesh.edgeOf(piece);
    return split(piece, mesh.from[edge], mesh.to(edge), fraction);
  }

  /** Splits a piece at a fraction of the way from a to b, and returns its second part. */
  private int split(int piece, int a, int b, double fraction) {
    checkLength(mesh.edgeOf(piece));
    cavity.digAtPiece(
        piece, between(mesh.x(a), mesh.x(b), fraction), between(mesh.y(a), mesh.y(b), fraction));
    cavity.fill();
    cornerOfLeg.add(null);
    return mesh.pieceCount() - 1;
  }

  private void checkLength(int edge) {
    if (mesh.lengthSquared(edge) < resolution * resolution) {
      throw Outline.tooFine(mesh.x(mesh.from[edge]), mesh.y(mesh.from[edge]));
    }
  }

  private double length(int piece) {
    return Math.sqrt(mesh.lengthSquared(mesh.edgeOf(piece)));
  }

  private static double between(double start, double end, double fraction) {
    return fraction == 1 ? end : start + fraction * (end - start);
  }
}
