package org.tesserafem.partition.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.LongStream;
import org.tesserafem.base.internal.WireReader;
import org.tesserafem.base.internal.WireWriter;
import org.tesserafem.mesh.internal.Grid;
import org.tesserafem.mesh.internal.GridBlocks;
import org.tesserafem.mesh.internal.MeshLimits;
import org.tesserafem.mesh.internal.SortedKeys;
import org.tesserafem.mesh.internal.refine.Patch;
import org.tesserafem.mesh.internal.refine.RefinedMesh;

/**
 * The pieces of a grid, refined or not, whose subdomains are unions of boxes. Each generates its
 * own blocks and one layer around them, and refines those.
 *
 * @param boxes of all subdomains, or at least of one and its neighbours
 */
record RegionPieces(Grid grid, int levels, List<CellBox> boxes) implements Pieces {
  @Override
  public MeshPiece piece(int rank) {
    long[] blocks = blocksAround(rank);
    GridBlocks window = GridBlocks.of(grid, blocks);
    int[] parts = new int[window.cells().length];
    for (CellBox box : near(rank)) {
      paint(box, blocks, parts);
    }
    return RefinedMesh.of(grid, levels) instanceof RefinedMesh refined
        ? RefinedPieces.refine(Patch.of(refined, window, parts), rank)
        : Extraction.piece(window.mesh(), window.nodes(), window.cells(), parts, rank);
  }

  private List<CellBox> own(int rank) {
    return boxes.stream().filter(box -> box.part() == rank).toList();
  }

  /** Returns the boxes that may touch a subdomain, with its own. */
  private List<CellBox> near(int rank) {
    CellBox own = CellBox.around(own(rank));
    List<CellBox> near = new ArrayList<>();
    for (CellBox box : boxes) {
      boolean apart = false;
      for (int axis = 0; axis < grid.dimension(); axis++) {
        apart |=
            !grid.isPeriodic(axis)
                && (own.hi()[axis] < box.lo()[axis] || box.hi()[axis] < own.lo()[axis]);
      }
      if (!apart) {
        near.add(box);
      }
    }
    return near;
  }

  private long[] blocksAround(int rank) {
    List<CellBox> own = own(rank);
    long cells = own.stream().mapToLong(CellBox::cellCount).sum();
    String name =
        RefinedMesh.of(grid, levels) instanceof RefinedMesh fine ? fine.name() : grid.name();
    MeshLimits.check(name, cells << (grid.dimension() * levels), grid.type());
    int[] counts = grid.counts();
    int layers = counts.length == 3 ? counts[2] : 1;
    int wrap = grid.isPeriodic(1) ? 1 : 0;
    LongStream.Builder blocks = LongStream.builder();
    for (CellBox box : own) {
      int[] lo = box.lo();
      int[] hi = box.hi();
      for (int k = Math.max(0, lo[2] - 1); k < Math.min(layers, hi[2] + 1); k++) {
        for (int j = Math.max(-wrap, lo[1] - 1); j < Math.min(counts[1] + wrap, hi[1] + 1); j++) {
          long row = ((long) k * counts[1] + Math.floorMod(j, counts[1])) * counts[0];
          for (int i = Math.max(0, lo[0] - 1); i < Math.min(counts[0], hi[0] + 1); i++) {
            blocks.add(row + i);
          }
        }
      }
    }
    return SortedKeys.distinct(blocks.build().toArray());
  }

  /** Gives a box's part to its cells among those of some blocks. */
  private void paint(CellBox box, long[] blocks, int[] parts) {
    int[] counts = grid.counts();
    int perBlock = grid.cellsPerBlock();
    for (int k = box.lo()[2]; k < box.hi()[2]; k++) {
      for (int j = box.lo()[1]; j < box.hi()[1]; j++) {
        long row = ((long) k * counts[1] + j) * counts[0];
        int found = Arrays.binarySearch(blocks, row + box.lo()[0]);
        int b = found < 0 ? -found - 1 : found;
        for (; b < blocks.length && blocks[b] < row + box.hi()[0]; b++) {
          Arrays.fill(parts, b * perBlock + box.lo()[3], b * perBlock + box.hi()[3], box.part());
        }
      }
    }
  }

  @Override
  public void write(WireWriter out, int rank) {
    out.putInt(REGIONS);
    grid.write(out);
    out.putInt(levels);
    out.putList(
        near(rank),
        box -> {
          out.putInt(box.part());
          out.putInts(box.lo());
          out.putInts(box.hi());
        });
    out.putInt(rank);
  }

  static MeshPiece read(WireReader in) {
    return new RegionPieces(
            Grid.read(in),
            in.getInt(),
            in.getList(() -> new CellBox(in.getInt(), in.getInts(), in.getInts())))
        .piece(in.getInt());
  }

  @Override
  public int[] cellParts() {
    int[] parts = new int[Math.toIntExact(grid.cellCount())];
    long[] blocks = LongStream.range(0, parts.length / grid.cellsPerBlock()).toArray();
    boxes.forEach(box -> paint(box, blocks, parts));
    return parts;
  }
}
