package org.tesserafem.mesh.internal.refine;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tesserafem.base.InputException;
import org.tesserafem.mesh.Mesh;
import org.tesserafem.mesh.MeshSource;
import org.tesserafem.mesh.internal.Facets;
import org.tesserafem.mesh.internal.Grid;
import org.tesserafem.mesh.internal.MeshData;
import org.tesserafem.mesh.internal.MeshLabels;
import org.tesserafem.mesh.internal.MeshLimits;

/**
 * A mesh whose cells have each been cut into 4 (or in 3D into 8), some times over. The coarse nodes
 * keep their indices, and the descendants of a cell are consecutive, in the order of the cells. A
 * run builds it in {@link Patch}es, never as a whole.
 */
public final class RefinedMesh implements MeshSource {
  private final MeshSource coarse;
  private final int levels;
  private final int dimension;
  private @Nullable List<String> notes;
  private @Nullable MeshData fine;

  private RefinedMesh(MeshSource coarse, int levels, int dimension) {
    this.coarse = coarse;
    this.levels = levels;
    this.dimension = dimension;
  }

  /** Refuses a result that could not be numbered; builds nothing. */
  public static MeshSource of(MeshSource source, int levels) {
    if (levels < 0) {
      throw new InputException("a mesh cannot be refined " + levels + " times; use 0 or more");
    }
    if (levels == 0) {
      return source;
    }
    MeshOutline outline = MeshOutline.of(source);
    int children = 1 << outline.dimension();
    if (outline.cells() * Math.pow(children, levels) * outline.largestType().nodeCount()
        > MeshLimits.MAX_NUMBER) {
      throw new InputException(
          name(origin(source), levels)
              + " would have more cells than can be numbered: it starts with "
              + outline.cells()
              + ", and each level multiplies them by "
              + children
              + "; refine fewer times");
    }
    return source instanceof RefinedMesh before
        ? new RefinedMesh(before.coarse, before.levels + levels, before.dimension)
        : new RefinedMesh(source, levels, outline.dimension());
  }

  /** Returns the grid or the mesh that was refined, which is not itself a refined one. */
  public MeshSource coarse() {
    return coarse;
  }

  public int levels() {
    return levels;
  }

  /** Returns the cell of the coarse mesh in which a cell lies. */
  public long parent(long cell) {
    return cell >> (dimension * levels);
  }

  /** Returns the coarse mesh's notes, and one on the node sets that grow. */
  public synchronized List<String> notes() {
    if (notes == null) {
      List<String> all = new ArrayList<>();
      if (coarse instanceof MeshData mesh) {
        all.addAll(mesh.labels().notes());
        all.addAll(NodeSets.growth(mesh, levels));
      }
      notes = List.copyOf(all);
    }
    return notes;
  }

  @Override
  public synchronized Mesh mesh() {
    if (fine == null) {
      MeshOutline outline = MeshOutline.of(this);
      MeshLimits.check(name(), outline.cells(), outline.largestType());
      MeshData start = MeshData.of(coarse);
      MeshData mesh = NodeSets.spread(start);
      for (int level = 0; level < levels; level++) {
        mesh = new Refinement(mesh).result();
      }
      IntToLongFunction oldTag = start.labels().nodeTag();
      int oldCount = start.nodeCount();
      long shift = tagShift(start);
      fine =
          new MeshData(
              mesh.spaceDimension(),
              mesh.coordinates(),
              mesh.blocks(),
              NodeSets.gather(mesh),
              new MeshLabels(
                  name(),
                  node -> node < oldCount ? oldTag.applyAsLong(node) : node + shift,
                  cell -> cell + 1L,
                  notes()),
              Facets::exterior);
    }
    return fine;
  }

  /** Returns what a new node's tag exceeds its index by: the tags go on from the highest. */
  static long tagShift(MeshData coarse) {
    long lastTag =
        IntStream.range(0, coarse.nodeCount()).mapToLong(coarse.labels().nodeTag()).max().orElse(0);
    return lastTag + 1 - coarse.nodeCount();
  }

  /** Returns how messages call this mesh. */
  public String name() {
    return name(origin(coarse), levels);
  }

  private static String origin(MeshSource source) {
    if (source instanceof RefinedMesh refined) {
      return refined.name();
    }
    return source instanceof Grid grid ? grid.name() : MeshData.of(source).labels().origin();
  }

  private static String name(String origin, int levels) {
    return origin + " refined " + (levels == 1 ? "once" : levels + " times");
  }
}
