package org.tesserafem.mesh.internal.refine;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.tesserafem.base.internal.WireReader;
import org.tesserafem.base.internal.WireWriter;
import org.tesserafem.mesh.internal.Grid;
import org.tesserafem.mesh.internal.GridBlocks;
import org.tesserafem.mesh.internal.GroupData;
import org.tesserafem.mesh.internal.MeshData;
import org.tesserafem.mesh.internal.MeshLabels;
import org.tesserafem.mesh.internal.MeshLimits;
import org.tesserafem.mesh.internal.MeshWire;
import org.tesserafem.mesh.internal.SubMesh;

/**
 * Cells of a {@link RefinedMesh} at one of its levels, in the order of the whole, with all that it
 * takes to refine them further on their own. Nodes and cells get the numbers, tags and coordinates
 * that they have in the whole mesh.
 *
 * <p>A subdomain's patch has its cells and the <em>rim</em> of other cells that touch them. The rim
 * numbers the nodes on the interface, and tells which subdomains share them, so refining takes no
 * message. It is trimmed to one layer at each level. Its outer nodes may have no number.
 */
public final class Patch {
  private final MeshData mesh;
  private final long[] nodes;
  private final long[] cells;
  private final int[] parts;
  private final Allotment allotment;

  /** What a new node's tag exceeds its number by. */
  private final long tagShift;

  private Patch(
      MeshData mesh, long[] nodes, long[] cells, int[] parts, Allotment allotment, long tagShift) {
    this.mesh = mesh;
    this.nodes = nodes;
    this.cells = cells;
    this.parts = parts;
    this.allotment = allotment;
    this.tagShift = tagShift;
  }

  /** Returns the whole coarse mesh, as one part. */
  public static Patch of(RefinedMesh source) {
    MeshData coarse = MeshData.of(source.coarse());
    long[] nodes = new long[coarse.nodeCount()];
    long[] cells = new long[coarse.cellCount()];
    Arrays.setAll(nodes, node -> node);
    Arrays.setAll(cells, cell -> cell);
    return new Patch(
        named(NodeSets.spread(coarse), source),
        nodes,
        cells,
        new int[cells.length],
        Allotment.of(coarse, source.levels()),
        RefinedMesh.tagShift(coarse));
  }

  /** Returns some coarse blocks of a refined grid, given the part of each of their cells. */
  public static Patch of(RefinedMesh source, GridBlocks blocks, int[] parts) {
    Allotment allotment = Allotment.of((Grid) source.coarse(), blocks.cells(), source.levels());
    return new Patch(
        named(blocks.mesh(), source), blocks.nodes(), blocks.cells(), parts, allotment, 1);
  }

  private static MeshData named(MeshData mesh, RefinedMesh source) {
    MeshLabels old = mesh.labels();
    return mesh.with(
        mesh.declaredGroups(),
        new MeshLabels(source.name(), old.nodeTag(), old.cellTag(), source.notes()),
        mesh.exterior());
  }

  /** Returns the cells. Until no level is left, more groups follow the mesh's own. */
  public MeshData mesh() {
    return mesh;
  }

  /** Returns each node's index in the whole mesh. */
  public long[] nodes() {
    return nodes;
  }

  /** Returns each cell's index in the whole mesh of this level. */
  public long[] cells() {
    return cells;
  }

  /** Returns each cell's subdomain. */
  public int[] parts() {
    return parts;
  }

  public int levelsLeft() {
    return allotment.levels();
  }

  public Patch withParts(int[] cellParts) {
    return new Patch(mesh, nodes, cells, cellParts, allotment, tagShift);
  }

  /** Returns a subdomain's cells and their rim. */
  public Patch around(int rank) {
    BitSet own = cellsOf(rank);
    if (own.cardinality() == parts.length || levelsLeft() == 0) {
      return this;
    }
    SubMesh sub = SubMesh.of(mesh, SubMesh.cellsAt(mesh, SubMesh.nodesOf(mesh, own)));
    int[] subParts = new int[sub.cells().length];
    Arrays.setAll(subParts, k -> parts[sub.cells()[k]]);
    return new Patch(
        sub.mesh(),
        pick(nodes, sub.nodes()),
        pick(cells, sub.cells()),
        subParts,
        allotment.select(sub.cells()),
        tagShift);
  }

  private BitSet cellsOf(int rank) {
    BitSet own = new BitSet(parts.length);
    for (int cell = 0; cell < parts.length; cell++) {
      if (parts[cell] == rank) {
        own.set(cell);
      }
    }
    return own;
  }

  private static long[] pick(long[] values, int[] places) {
    long[] picked = new long[places.length];
    for (int k = 0; k < places.length; k++) {
      picked[k] = values[places[k]];
    }
    return picked;
  }

  /** Returns a subdomain's patch at the last level, or refuses one that is too large. */
  public Patch finest(int rank) {
    MeshLimits.check(
        mesh.labels().origin(),
        (long) cellsOf(rank).cardinality() << (mesh.dimension() * levelsLeft()),
        MeshOutline.of(mesh).largestType());
    Patch patch = this;
    while (patch.levelsLeft() > 0) {
      patch = patch.around(rank).refined();
    }
    return patch;
  }

  /** Returns the same cells one level finer. */
  public Patch refined() {
    int bits = mesh.dimension();
    MeshLimits.check(
        mesh.labels().origin(), (long) cells.length << bits, MeshOutline.of(mesh).largestType());
    Refinement step = new Refinement(mesh);
    MeshData fine = step.result();
    long[] fineNodes = Arrays.copyOf(nodes, fine.nodeCount());
    Arrays.fill(fineNodes, nodes.length, fineNodes.length, -1);
    Allotment next = allotment.handDown(step, fine, fineNodes);
    long[] fineCells = new long[fine.cellCount()];
    int[] fineParts = new int[fineCells.length];
    for (int cell = 0; cell < fineCells.length; cell++) {
      fineCells[cell] = (cells[cell >> bits] << bits) + cell % (1 << bits);
      fineParts[cell] = parts[cell >> bits];
    }
    long[] oldTags = new long[nodes.length];
    Arrays.setAll(oldTags, mesh.labels().nodeTag());
    long shift = tagShift;
    MeshLabels labels =
        new MeshLabels(
            mesh.labels().origin(),
            node -> node < oldTags.length ? oldTags[node] : fineNodes[node] + shift,
            cell -> fineCells[cell] + 1,
            mesh.labels().notes());
    List<GroupData> groups = next.levels() == 0 ? NodeSets.gather(fine) : fine.declaredGroups();
    return new Patch(
        fine.with(groups, labels, step.exterior()), fineNodes, fineCells, fineParts, next, shift);
  }

  public void write(WireWriter out) {
    MeshWire.write(out, mesh);
    out.putLongs(nodes);
    out.putLongs(cells);
    out.putInts(parts);
    out.putInt(allotment.levels());
    out.putInts(allotment.owned());
    out.putLongs(allotment.starts());
    out.putLong(tagShift);
  }

  /** Reads what {@link #write} wrote. */
  public static Patch read(WireReader in) {
    return new Patch(
        MeshWire.read(in),
        in.getLongs(),
        in.getLongs(),
        in.getInts(),
        new Allotment(in.getInt(), in.getInts(), in.getLongs()),
        in.getLong());
  }
}
