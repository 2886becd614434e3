package org.tesserafem.simulation.internal.domain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.IntToLongFunction;
import org.tesserafem.assembly.internal.batch.CellRun;
import org.tesserafem.assembly.internal.expression.Expression;
import org.tesserafem.assembly.internal.form.DeclaredParameter;
import org.tesserafem.assembly.internal.form.Scope;
import org.tesserafem.assembly.internal.form.Setting;
import org.tesserafem.assembly.internal.quadrature.Points;
import org.tesserafem.assembly.internal.space.Interpolation;
import org.tesserafem.base.InputException;
import org.tesserafem.base.internal.WireReader;
import org.tesserafem.base.internal.WireWriter;
import org.tesserafem.mesh.internal.CellBlock;
import org.tesserafem.mesh.internal.CellType;
import org.tesserafem.mesh.internal.MeshData;
import org.tesserafem.mesh.internal.geometry.Orientation;
import org.tesserafem.partition.internal.MeshPiece;
import org.tesserafem.simulation.internal.spec.Entry;

/**
 * How the cells of a surface in space meet along their edges, across subdomains too. Results and
 * loads that have a sign by the normal depend on it.
 */
public final class Creases {
  /** Neighbours whose normals differ by more than 30 degrees meet in a fold. */
  private static final double SMOOTH = Math.sqrt(0.75);

  private final Subdomain domain;
  private final MeshData mesh;

  /** The sides of the chosen cells and of their neighbours in other subdomains, edge by edge. */
  private final List<Side> sides = new ArrayList<>();

  /**
   * One cell at one of its edges.
   *
   * @param low the edge's lower vertex, numbered as in the whole mesh
   * @param forward whether the cell runs through the edge from there
   * @param cell its index here, or -1 if it is another subdomain's
   * @param normal the cell's, in the middle of the edge
   */
  private record Side(
      long low, long high, boolean forward, long globalCell, int cell, double[] normal) {
    boolean isOnEdgeOf(Side other) {
      return low == other.low && high == other.high;
    }

    void write(WireWriter out) {
      out.putLong(low);
      out.putLong(high);
      out.putBoolean(forward);
      out.putLong(globalCell);
      out.putDoubles(normal);
    }

    static Side read(WireReader in) {
      return new Side(
          in.getLong(), in.getLong(), in.getBoolean(), in.getLong(), -1, in.getDoubles());
    }
  }

  /** Collective: looks at the cells of some runs. */
  public Creases(Subdomain domain, List<CellRun> runs) {
    this.domain = domain;
    mesh = domain.mesh();
    for (CellRun run : runs) {
      addSides(run);
    }
    exchange();
    sides.sort(Comparator.comparingLong(Side::low).thenComparingLong(Side::high));
  }

  private void addSides(CellRun run) {
    CellBlock block = mesh.blocks().get(run.block());
    CellType type = domain.layout().geometry(run.block());
    int[][] edges = Orientation.entities(type.shape(), 1);
    double[][][] slopes = new double[edges.length][][];
    Arrays.setAll(slopes, edge -> type.basis().gradients(type.shape().centre(1, edge)));
    IntToLongFunction global = domain.piece().globalNode();
    for (int inBlock : run.cells()) {
      int cell = block.firstCell() + inBlock;
      double[][] nodes = domain.layout().cellCoordinates(run.block(), inBlock, type.nodeCount());
      for (int edge = 0; edge < edges.length; edge++) {
        long from = global.applyAsLong(block.node(cell, edges[edge][0]));
        long to = global.applyAsLong(block.node(cell, edges[edge][1]));
        double[] normal =
            Points.cross(
                Points.blend(slopes[edge][0], nodes), Points.blend(slopes[edge][1], nodes));
        long id = domain.piece().globalCell().applyAsLong(cell);
        sides.add(new Side(Math.min(from, to), Math.max(from, to), from < to, id, cell, normal));
      }
    }
  }

  private void exchange() {
    MeshPiece piece = domain.piece();
    for (int n = 0; n < piece.neighbours().length; n++) {
      Set<Long> shared = new HashSet<>();
      for (int node : piece.sharedNodes()[n]) {
        shared.add(piece.globalNode().applyAsLong(node));
      }
      List<Side> border = new ArrayList<>(sides);
      border.removeIf(side -> !shared.contains(side.low) || !shared.contains(side.high));
      WireWriter out = new WireWriter();
      out.putList(border, side -> side.write(out));
      domain.communicator().send(piece.neighbours()[n], out.toBytes());
    }
    for (int neighbour : piece.neighbours()) {
      WireReader in = new WireReader(domain.communicator().receive(neighbour, byte[].class));
      sides.addAll(in.getList(() -> Side.read(in)));
    }
  }

  /** Visits the edges that exactly two cells have, one of them here; that one comes first. */
  private void forEachPair(BiConsumer<Side, Side> visitor) {
    int end;
    for (int start = 0; start < sides.size(); start = end) {
      end = start + 1;
      while (end < sides.size() && sides.get(end).isOnEdgeOf(sides.get(start))) {
        end++;
      }
      if (end - start == 2 && sides.get(start).cell >= 0) {
        visitor.accept(sides.get(start), sides.get(start + 1));
      }
    }
  }

  /** Collective: refuses an entry whose value follows the normal across a reversal of it. */
  static void checkEntry(Subdomain domain, Scope scope, Entry entry, List<CellRun> runs) {
    for (DeclaredParameter parameter : scope.parameters().values()) {
      Setting given = entry.settings().get(parameter.key());
      if (given != null && parameter.isFollowingNormal() && domain.isSurface() && !isZero(given)) {
        List<CellRun> governed = new ArrayList<>(runs);
        governed.removeIf(run -> !given.equals(run.settings()[parameter.index()]));
        new Creases(domain, governed).requireOriented(given.origin(), parameter.key());
      }
    }
  }

  private static boolean isZero(Setting given) {
    return given.values().stream()
        .allMatch(v -> v instanceof Expression e && e.isConstant() && e.at(0, 0, 0, 0) == 0);
  }

  private void requireOriented(String origin, String key) {
    forEachPair(
        (own, other) -> {
          if (own.forward == other.forward) {
            throw new InputException(
                origin
                    + ": '"
                    + key
                    + "' follows the normal, but "
                    + Orientation.describe(mesh, own.cell)
                    + " and a neighbour have opposite normals, so it would act from opposite sides;"
                    + " reverse one of the surfaces (Gmsh: ReverseMesh Surface{...}), or give each"
                    + " its own entry and sign");
          }
        });
  }

  /**
   * Collective: splits the cells into sheets, within which normals turn smoothly. A sheet ends at a
   * fold, where three cells meet in an edge, and where the normal is reversed.
   *
   * @return for each cell, the lowest cell of its sheet, numbered as in the whole mesh
   */
  public long[] sheets() {
    int[] parents = Interpolation.range(mesh.cellCount());
    List<Side[]> abroad = new ArrayList<>();
    forEachPair(
        (own, other) -> {
          if (other.cell < 0) {
            abroad.add(new Side[] {own, other});
          } else if (isSmooth(own, other)) {
            parents[root(parents, own.cell)] = root(parents, other.cell);
          }
        });
    long[] lowest = new long[parents.length];
    Arrays.fill(lowest, Long.MAX_VALUE);
    for (int cell = 0; cell < parents.length; cell++) {
      int root = root(parents, cell);
      lowest[root] = Math.min(lowest[root], domain.piece().globalCell().applyAsLong(cell));
    }
    Map<Long, Long> theirs = new HashMap<>();
    boolean lowered = true;
    while (domain.communicator().any(lowered)) {
      lowered = spread(abroad, parents, lowest, theirs);
    }
    long[] sheets = new long[parents.length];
    Arrays.setAll(sheets, cell -> lowest[root(parents, cell)]);
    forEachPair(
        (own, other) -> {
          long beyond =
              other.cell < 0 ? theirs.getOrDefault(other.globalCell, -1L) : sheets[other.cell];
          if (beyond == sheets[own.cell] && !isSmooth(own, other)) {
            domain
                .remarks()
                .warn(
                    "the two sides of a fold, or of a reversal of the normal, join smoothly"
                        + " elsewhere, so forces and moments are averaged across it; read them a"
                        + " cell away from it");
          }
        });
    return sheets;
  }

  private static boolean isSmooth(Side one, Side other) {
    return one.forward != other.forward
        && Points.dot(one.normal, other.normal)
            > (SMOOTH - 1e-9) * Points.norm(one.normal) * Points.norm(other.normal);
  }

  /** Collective: takes lower numbers from across the interface, and tells whether any was. */
  private boolean spread(
      List<Side[]> abroad, int[] parents, long[] lowest, Map<Long, Long> theirs) {
    long[] message = new long[2 * abroad.size()];
    for (int k = 0; k < abroad.size(); k++) {
      message[2 * k] = abroad.get(k)[0].globalCell;
      message[2 * k + 1] = lowest[root(parents, abroad.get(k)[0].cell)];
    }
    for (int neighbour : domain.piece().neighbours()) {
      domain.communicator().send(neighbour, message.clone());
    }
    for (int neighbour : domain.piece().neighbours()) {
      long[] received = domain.communicator().receive(neighbour, long[].class);
      for (int k = 0; k < received.length; k += 2) {
        theirs.put(received[k], received[k + 1]);
      }
    }
    boolean lowered = false;
    for (Side[] pair : abroad) {
      int root = root(parents, pair[0].cell);
      long offered = theirs.getOrDefault(pair[1].globalCell, Long.MAX_VALUE);
      if (offered < lowest[root] && isSmooth(pair[0], pair[1])) {
        lowest[root] = offered;
        lowered = true;
      }
    }
    return lowered;
  }

  private static int root(int[] parents, int cell) {
    int at = cell;
    while (parents[at] != at) {
      parents[at] = parents[parents[at]];
      at = parents[at];
    }
    return at;
  }
}
