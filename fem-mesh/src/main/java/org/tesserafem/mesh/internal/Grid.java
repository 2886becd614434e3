package org.tesserafem.mesh.internal;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.tesserafem.base.InputException;
import org.tesserafem.base.internal.WireReader;
import org.tesserafem.base.internal.WireWriter;
import org.tesserafem.mesh.CellShape;
import org.tesserafem.mesh.MeshSource;

/**
 * The recipe of a structured mesh, any index box of which can be generated on its own.
 *
 * <p>Nodes and blocks are numbered with axis 0 running fastest. A block is one square or cube of
 * the grid, and its {@link #cellsPerBlock} cells are consecutive. A ring's axes are radius and
 * angle.
 */
public final class Grid implements MeshSource {
  private static final double FULL_TURN = 360;
  private static final String[] SIDES = {"xmin", "xmax", "ymin", "ymax", "zmin", "zmax"};
  private static final String[] RING_SIDES = {"inner", "outer", "start", "end"};

  private final CellType type;
  private final boolean polar;
  private final double[] from;
  private final double[] to;
  private final double[] size;
  private final int[] counts;
  private @Nullable MeshData whole;

  private Grid(CellType type, boolean polar, double[] from, double[] to, double[] size, int[] n) {
    this.type = type;
    this.polar = polar;
    this.from = from;
    this.to = to;
    this.size = size;
    this.counts = n;
  }

  /** Returns a rectangle or box of linear cells, or refuses its sizes. */
  public static Grid cartesian(CellShape shape, double[] origin, double[] size, int... counts) {
    int dimension = shape.dimension();
    if (origin.length != dimension || size.length != dimension || counts.length != dimension) {
      throw new InputException(
          "a grid of "
              + shape
              + " cells needs "
              + dimension
              + " numbers each for its size, origin"
              + " and cell counts");
    }
    double[] to = new double[dimension];
    for (int axis = 0; axis < dimension; axis++) {
      to[axis] = origin[axis] + size[axis];
      if (!(size[axis] > 0) || !Double.isFinite(to[axis])) {
        throw new InputException(
            "a generated mesh needs a positive, finite size and a finite origin, but has size "
                + Arrays.toString(size)
                + " and origin "
                + Arrays.toString(origin));
      }
    }
    CellType type = CellType.linear(shape);
    return new Grid(type, false, origin.clone(), to, size.clone(), counts.clone()).checked();
  }

  /** Returns a ring or its sector from the x axis anticlockwise, or refuses its sizes. */
  public static Grid ring(
      CellShape shape, double inner, double outer, double degrees, int radial, int angular) {
    if (shape.dimension() != 2) {
      throw new InputException("a ring is made of triangles or quadrilaterals, not of " + shape);
    }
    if (!(0 < inner && inner < outer && Double.isFinite(outer))) {
      throw new InputException(
          "a ring needs radii with 0 < inner < outer, but has " + inner + " and " + outer);
    }
    if (!(0 < degrees && degrees <= FULL_TURN)) {
      throw new InputException(
          "a ring's angle must be over 0 and at most 360 degrees, but is " + degrees);
    }
    if (angular > 0 && degrees / angular >= FULL_TURN / 2) {
      throw new InputException(
          "each cell of a ring must span less than 180 degrees; use more than "
              + angular
              + " along the angle");
    }
    double[] from = {inner, 0};
    double[] to = {outer, degrees};
    double[] size = {outer - inner, degrees};
    return new Grid(CellType.linear(shape), true, from, to, size, new int[] {radial, angular})
        .checked();
  }

  private Grid checked() {
    double cells = cellsPerBlock();
    double nodes = 1;
    int longest = 0;
    for (int axis = 0; axis < counts.length; axis++) {
      if (counts[axis] < 1) {
        throw new InputException(
            name() + " needs at least 1 cell along each axis, but has " + Arrays.toString(counts));
      }
      longest = Math.max(longest, counts[axis]);
      cells *= counts[axis];
      nodes *= counts[axis] + 1.0;
    }
    if (Math.max(cells, nodes) > MeshLimits.MAX_NUMBER || longest > MeshLimits.MAX_ARRAY) {
      throw new InputException(
          name()
              + " of "
              + Arrays.toString(counts)
              + " cells is past the limit of "
              + MeshLimits.MAX_NUMBER
              + " cells or nodes in all, or of "
              + MeshLimits.MAX_ARRAY
              + " along an axis; use fewer cells");
    }
    for (int axis = 0; axis < counts.length; axis++) {
      double reach = Math.max(Math.abs(from[axis]), Math.abs(to[axis]));
      double step = size[axis] / counts[axis];
      if (step < 1024 * Math.ulp(reach)) {
        throw new InputException(
            name()
                + " has cells of size "
                + step
                + ", which rounding would distort at coordinate "
                + reach
                + "; move it nearer to 0 or use fewer cells");
      }
      if (step < 1 / MeshLimits.MAX_COORDINATE || reach > MeshLimits.MAX_COORDINATE) {
        throw new InputException(
            name()
                + " has lengths outside the range from "
                + 1 / MeshLimits.MAX_COORDINATE
                + " to "
                + MeshLimits.MAX_COORDINATE
                + "; use other units");
      }
    }
    return this;
  }

  /** Reads what {@link #write} wrote. */
  public static Grid read(WireReader in) {
    CellType type = CellType.valueOf(in.getString());
    return new Grid(
        type, in.getBoolean(), in.getDoubles(), in.getDoubles(), in.getDoubles(), in.getInts());
  }

  public void write(WireWriter out) {
    out.putString(type.name());
    out.putBoolean(polar);
    out.putDoubles(from);
    out.putDoubles(to);
    out.putDoubles(size);
    out.putInts(counts);
  }

  public CellType type() {
    return type;
  }

  public int dimension() {
    return counts.length;
  }

  /** Returns the count of blocks along each axis. */
  public int[] counts() {
    return counts.clone();
  }

  /** Returns the same region cut into other counts of blocks. */
  public Grid withCounts(int... blocks) {
    return new Grid(type, polar, from, to, size, blocks.clone());
  }

  /** Returns the layer along an axis in which the block of an index lies. */
  public int layerOf(long block, int axis) {
    long rest = block;
    for (int faster = 0; faster < axis; faster++) {
      rest /= counts[faster];
    }
    return (int) (rest % counts[axis]);
  }

  /** Returns the length along an axis; for a ring's angle, that of the middle arc. */
  public double length(int axis) {
    return polar && axis == 1 ? Math.toRadians(size[1]) * (from[0] + to[0]) / 2 : size[axis];
  }

  /** Tells whether the last blocks along an axis share nodes with the first: a closed ring. */
  public boolean isPeriodic(int axis) {
    return polar && axis == 1 && size[1] == FULL_TURN;
  }

  /** Returns the count of nodes along an axis. */
  public int nodesAlong(int axis) {
    return isPeriodic(axis) ? counts[axis] : counts[axis] + 1;
  }

  public int cellsPerBlock() {
    return GridPiece.corners(type.shape()).length / type.nodeCount();
  }

  public long cellCount() {
    long cells = cellsPerBlock();
    for (int count : counts) {
      cells *= count;
    }
    return cells;
  }

  public long nodeCount() {
    long nodes = 1;
    for (int axis = 0; axis < counts.length; axis++) {
      nodes *= nodesAlong(axis);
    }
    return nodes;
  }

  /** Generates the blocks from {@code lo} up to but excluding {@code hi}, which may be none. */
  public GridPiece piece(int[] lo, int[] hi) {
    return new GridPiece(this, lo, hi);
  }

  @Override
  public synchronized MeshData mesh() {
    if (whole == null) {
      whole = piece(new int[counts.length], counts).mesh();
    }
    return whole;
  }

  boolean isPolar() {
    return polar;
  }

  /** Returns how many sides are groups. A closed ring lacks the last two. */
  int sideCount() {
    return isPeriodic(1) ? 2 : 2 * dimension();
  }

  String sideName(int side) {
    return (polar ? RING_SIDES : SIDES)[side];
  }

  /** Returns how messages call this mesh. */
  public String name() {
    return polar
        ? "the generated ring"
        : dimension() == 2 ? "the generated rectangle" : "the generated box";
  }

  /** Returns the coordinate, radius or angle of a layer of nodes. */
  double position(int axis, int index) {
    int layer = index % nodesAlong(axis);
    return layer == counts[axis] ? to[axis] : from[axis] + size[axis] * layer / counts[axis];
  }
}
