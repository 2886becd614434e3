package org.tesserafem.mesh.internal.refine;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tesserafem.base.InputException;
import org.tesserafem.mesh.Mesh;
import org.tesserafem.mesh.MeshSource;
import org.tesserafem.mesh.internal.CellBlock;
import org.tesserafem.mesh.internal.CellType;
import org.tesserafem.mesh.internal.Facets;
import org.tesserafem.mesh.internal.Grid;
import org.tesserafem.mesh.internal.GroupData;
import org.tesserafem.mesh.internal.MeshData;
import org.tesserafem.mesh.internal.MeshLabels;
import org.tesserafem.mesh.internal.MeshLimits;

/**
 * A mesh whose cells have each been cut into 4 (or in 3D into 8), some times over. The coarse nodes
 * keep their indices, and the descendants of a cell are consecutive, in the order of the cells.
 */
public final class RefinedMesh implements MeshSource {
  private final MeshSource coarse;
  private final int levels;
  private final int dimension;
  private @Nullable MeshData fine;

  private RefinedMesh(MeshSource coarse, int levels, int dimension) {
    this.coarse = coarse;
    this.levels = levels;
    this.dimension = dimension;
  }

  /** Refuses a result that would be too large; builds nothing until the mesh is asked for. */
  public static MeshSource of(MeshSource source, int levels) {
    if (levels < 0) {
      throw new InputException("a mesh cannot be refined " + levels + " times; use 0 or more");
    }
    if (levels == 0) {
      return source;
    }
    if (source instanceof Grid grid) {
      checkSize("the generated mesh", grid.cellCount(), grid.nodeCount(), grid.type(), levels);
      return new RefinedMesh(source, levels, grid.dimension());
    }
    MeshData mesh = MeshData.of(source);
    CellType largest = mesh.blocks().get(0).type();
    for (CellBlock block : mesh.blocks()) {
      largest = block.type().nodeCount() > largest.nodeCount() ? block.type() : largest;
    }
    checkSize(mesh.labels().origin(), mesh.cellCount(), mesh.nodeCount(), largest, levels);
    return new RefinedMesh(mesh, levels, mesh.dimension());
  }

  /** Returns the mesh that was refined. */
  public MeshSource coarse() {
    return coarse;
  }

  public int levels() {
    return levels;
  }

  /** Returns the cell of the coarse mesh in which a cell lies. */
  public int parent(int cell) {
    return cell >> (dimension * levels);
  }

  @Override
  public synchronized Mesh mesh() {
    if (fine == null) {
      MeshData start = MeshData.of(coarse);
      MeshData mesh = start;
      for (int level = 0; level < levels; level++) {
        mesh = new Refinement(mesh).result();
      }
      fine =
          new MeshData(
              mesh.spaceDimension(),
              mesh.coordinates(),
              mesh.blocks(),
              mesh.declaredGroups(),
              labels(start, mesh),
              Facets::exterior);
    }
    return fine;
  }

  private MeshLabels labels(MeshData start, MeshData end) {
    List<String> notes = new ArrayList<>(start.labels().notes());
    StringJoiner grown = new StringJoiner(", ");
    for (int g = 0; g < start.declaredGroups().size(); g++) {
      GroupData before = start.declaredGroups().get(g);
      int size = end.declaredGroups().get(g).size();
      if (before.dimension() == 0 && size > before.size()) {
        grown.add("'" + before.name() + "' from " + before.size() + " to " + size);
      }
    }
    if (grown.length() > 0) {
      notes.add(
          "Refining added nodes to node sets, and so to any force at each node: " + grown + ".");
    }
    IntToLongFunction oldTag = start.labels().nodeTag();
    int oldCount = start.nodeCount();
    long lastTag = IntStream.range(0, oldCount).mapToLong(oldTag).max().orElse(0);
    return new MeshLabels(
        name(start.labels().origin(), levels),
        node -> node < oldCount ? oldTag.applyAsLong(node) : lastTag + 1 + node - oldCount,
        cell -> cell + 1L,
        List.copyOf(notes));
  }

  private static void checkSize(String origin, long cells, long nodes, CellType type, int levels) {
    double growth = Math.pow(1 << type.shape().dimension(), levels);
    if (cells * growth * Math.max(6, type.nodeCount()) > MeshLimits.MAX_ARRAY) {
      throw new InputException(
          name(origin, levels)
              + " would have more cells than one process can hold: it starts with "
              + cells
              + ", and each level multiplies them by "
              + (1 << type.shape().dimension())
              + "; refine fewer times");
    }
    // No shape has fewer vertices per cell than the tetrahedron's one in six.
    long fineCells = (long) (cells * growth);
    MeshLimits.check(name(origin, levels), Math.max(nodes, fineCells / 6), fineCells, type);
  }

  private static String name(String origin, int levels) {
    return origin + " refined " + (levels == 1 ? "once" : levels + " times");
  }
}
