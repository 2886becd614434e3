package org.tesserafem.simulation.internal.result;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.tesserafem.base.InputException;
import org.tesserafem.base.internal.IntList;
import org.tesserafem.base.internal.Spelling;
import org.tesserafem.mesh.internal.CellBlock;
import org.tesserafem.mesh.internal.Facets;
import org.tesserafem.mesh.internal.MeshData;
import org.tesserafem.mesh.internal.MeshLabels;
import org.tesserafem.mesh.internal.SortedKeys;
import org.tesserafem.mesh.internal.vtk.VtuFile;

/**
 * The results of some pieces at every node of the {@link JoinedMesh} that they make up.
 *
 * <p>A node keeps the values of its lowest side. Each other side gets a copy of the node, numbered
 * after all of the mesh's own, so that a jump between materials or cells stays sharp.
 */
public final class NodalFields {
  private final List<FieldPiece> pieces;
  private final JoinedMesh joined;
  private final MeshData mesh;
  private final int[] lowestSide;
  private final long[] copies;

  /** For each piece, where each of its points goes. */
  private final int[][] places;

  public NodalFields(List<FieldPiece> pieces) {
    this(pieces, join(pieces));
  }

  private NodalFields(List<FieldPiece> pieces, JoinedMesh joined) {
    this.pieces = pieces;
    this.joined = joined;
    mesh = joined.mesh();
    lowestSide = new int[mesh.nodeCount()];
    Arrays.fill(lowestSide, Integer.MAX_VALUE);
    places = new int[pieces.size()][];
    int[][] sides = new int[places.length][];
    for (int p = 0; p < places.length; p++) {
      places[p] = pick(joined.nodes()[p], pieces.get(p).pointNodes());
      sides[p] = inJoined(p, pieces.get(p).pointSides());
      lower(places[p], sides[p], lowestSide);
    }
    copies = findCopies(sides);
    for (int p = 0; copies.length > 0 && p < places.length; p++) {
      for (int k = 0; k < places[p].length; k++) {
        places[p][k] = pointOf(places[p][k], sides[p][k]);
      }
    }
  }

  /** Returns the results of other pieces, which are not joined again if they have these cells. */
  public NodalFields with(List<FieldPiece> others) {
    boolean same = others.size() == pieces.size();
    for (int p = 0; same && p < pieces.size(); p++) {
      PieceGeometry one = pieces.get(p).geometry();
      PieceGeometry other = others.get(p).geometry();
      same =
          Arrays.equals(one.cells(), other.cells())
              && Arrays.equals(one.nodes(), other.nodes())
              && Arrays.equals(one.mesh().coordinates(), other.mesh().coordinates());
    }
    return new NodalFields(others, same ? joined : join(others));
  }

  private static JoinedMesh join(List<FieldPiece> pieces) {
    List<PieceGeometry> geometries = new ArrayList<>();
    for (FieldPiece piece : pieces) {
      geometries.add(piece.geometry());
    }
    return JoinedMesh.of(geometries);
  }

  private static int[] pick(int[] values, int[] indices) {
    int[] picked = new int[indices.length];
    for (int k = 0; k < indices.length; k++) {
      picked[k] = values[indices[k]];
    }
    return picked;
  }

  /** Returns a piece's sides as all pieces know them. */
  private int[] inJoined(int piece, int[] sides) {
    return pieces.get(piece).sidesAreCells() ? pick(joined.cells()[piece], sides) : sides;
  }

  private static void lower(int[] nodes, int[] sides, int[] lowest) {
    for (int k = 0; k < nodes.length; k++) {
      lowest[nodes[k]] = Math.min(lowest[nodes[k]], sides[k]);
    }
  }

  private long[] findCopies(int[][] sides) {
    long[] keys = new long[16];
    int count = 0;
    for (int p = 0; p < places.length; p++) {
      for (int k = 0; k < places[p].length; k++) {
        if (sides[p][k] != lowestSide[places[p][k]]) {
          keys = count < keys.length ? keys : Arrays.copyOf(keys, IntList.grown(count));
          keys[count++] = key(places[p][k], sides[p][k]);
        }
      }
    }
    return SortedKeys.distinct(Arrays.copyOf(keys, count));
  }

  private static long key(int node, int side) {
    return ((long) node << 32) | side;
  }

  private int pointOf(int node, int side) {
    return side == lowestSide[node]
        ? node
        : lowestSide.length + Arrays.binarySearch(copies, key(node, side));
  }

  private int nodeOf(int point) {
    return point < lowestSide.length ? point : (int) (copies[point - lowestSide.length] >>> 32);
  }

  /** Returns the nodes and cells. The only group is the boundary. */
  public MeshData mesh() {
    return mesh;
  }

  /** Returns one scalar result at each of the mesh's own nodes. */
  public double[] values(String name) {
    List<String> known = new ArrayList<>();
    for (FieldArray array : pieces.get(0).arrays()) {
      int component = array.components().indexOf(name);
      if (component >= 0) {
        return Arrays.copyOf(gather(array.firstColumn() + component, 1, 1), mesh.nodeCount());
      }
      known.addAll(array.components());
    }
    throw new InputException(Spelling.unknown("field", name, known));
  }

  private double[] gather(int firstColumn, int count, int stride) {
    double[] values = new double[Math.multiplyExact(lowestSide.length + copies.length, stride)];
    for (int p = 0; p < places.length; p++) {
      FieldPiece piece = pieces.get(p);
      int width = piece.width();
      for (int k = 0; k < places[p].length; k++) {
        System.arraycopy(
            piece.values(), k * width + firstColumn, values, places[p][k] * stride, count);
      }
    }
    return values;
  }

  /** Writes one VTU file or, if the name ends in {@code .pvtu}, one per piece and their index. */
  public void write(Path file) {
    if (!file.toString().endsWith(PieceFiles.SUFFIX)) {
      toVtu().write(file);
      return;
    }
    try (PieceFiles files = new PieceFiles(file)) {
      for (int p = 0, slice = 0; p < pieces.size(); p++) {
        slice = p > 0 && pieces.get(p - 1).subdomain() == pieces.get(p).subdomain() ? slice + 1 : 0;
        files.add(pieces.get(p), slice);
      }
      files.finish();
    }
  }

  /** A plane vector gets a third component, so that ParaView can warp by it. */
  VtuFile toVtu() {
    int[] subdomains = new int[mesh.cellCount()];
    for (int p = 0; p < places.length; p++) {
      int subdomain = pieces.get(p).subdomain();
      for (int cell : joined.cells()[p]) {
        subdomains[cell] = subdomain;
      }
    }
    VtuFile vtu = new VtuFile(copies.length == 0 ? mesh : split());
    for (FieldArray array : pieces.get(0).arrays()) {
      List<String> names = new ArrayList<>(array.components());
      if (names.size() == 2) {
        names.add(
            names.get(1).endsWith("y")
                ? names.get(1).substring(0, names.get(1).length() - 1) + "z"
                : "zero");
      }
      double[] values = gather(array.firstColumn(), array.components().size(), names.size());
      vtu =
          vtu.pointArray(
              array.name(),
              values,
              names.size() == 1 ? new String[0] : names.toArray(new String[0]));
    }
    return vtu.cellArray("subdomain", subdomains);
  }

  private MeshData split() {
    int[] sides = new int[mesh.cellCount()];
    for (int p = 0; p < places.length; p++) {
      int[] own = inJoined(p, pieces.get(p).cellSides());
      for (int k = 0; k < own.length; k++) {
        sides[joined.cells()[p][k]] = own[k];
      }
    }
    int dimension = mesh.spaceDimension();
    double[] coordinates =
        Arrays.copyOf(mesh.coordinates(), (lowestSide.length + copies.length) * dimension);
    for (int point = lowestSide.length; point < lowestSide.length + copies.length; point++) {
      System.arraycopy(
          coordinates, nodeOf(point) * dimension, coordinates, point * dimension, dimension);
    }
    List<CellBlock> blocks = new ArrayList<>();
    for (CellBlock block : mesh.blocks()) {
      int[] points = new int[block.nodes().length];
      for (int k = 0; k < points.length; k++) {
        points[k] =
            pointOf(block.nodes()[k], sides[block.firstCell() + k / block.type().nodeCount()]);
      }
      blocks.add(new CellBlock(block.type(), block.firstCell(), points));
    }
    MeshLabels labels = mesh.labels();
    MeshLabels copied =
        new MeshLabels(
            labels.origin(),
            point -> labels.nodeTag().applyAsLong(nodeOf(point)),
            labels.cellTag(),
            List.of());
    return new MeshData(dimension, coordinates, blocks, List.of(), copied, Facets::exterior);
  }
}
