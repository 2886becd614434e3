package org.tesserafem.partition.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.tesserafem.base.internal.IntList;
import org.tesserafem.base.internal.WireReader;
import org.tesserafem.base.internal.WireWriter;
import org.tesserafem.mesh.internal.Grid;
import org.tesserafem.mesh.internal.GridPiece;

/** The pieces of a grid that is cut into boxes. Each is generated where it is needed. */
record GridPieces(Grid grid, List<IndexBox> boxes) implements Pieces {

  @Override
  public MeshPiece piece(int rank) {
    return generate(boxes.get(rank), touching(rank));
  }

  private Map<Integer, IndexBox> touching(int rank) {
    Map<Integer, IndexBox> touching = new LinkedHashMap<>();
    for (int other = 0; other < boxes.size(); other++) {
      if (other != rank && touch(boxes.get(rank), boxes.get(other))) {
        touching.put(other, boxes.get(other));
      }
    }
    return touching;
  }

  private MeshPiece generate(IndexBox own, Map<Integer, IndexBox> touching) {
    GridPiece piece = grid.piece(own.lo(), own.hi());
    IntList neighbours = new IntList();
    List<int[]> shared = new ArrayList<>();
    for (Map.Entry<Integer, IndexBox> other : touching.entrySet()) {
      neighbours.add(other.getKey());
      shared.add(commonNodes(piece, own, other.getValue()));
    }
    return new MeshPiece(
        piece.mesh(),
        piece::globalNode,
        piece::globalCell,
        neighbours.toArray(),
        shared.toArray(new int[0][]));
  }

  private boolean touch(IndexBox one, IndexBox other) {
    for (int axis = 0; axis < grid.dimension(); axis++) {
      boolean apart = one.hi()[axis] < other.lo()[axis] || other.hi()[axis] < one.lo()[axis];
      if (apart && !(onSeam(one, axis) && onSeam(other, axis))) {
        return false;
      }
    }
    return true;
  }

  private boolean onSeam(IndexBox box, int axis) {
    return grid.isPeriodic(axis)
        && (box.lo()[axis] == 0 || box.hi()[axis] == grid.nodesAlong(axis));
  }

  private int[] commonNodes(GridPiece piece, IndexBox own, IndexBox other) {
    int[] nodes = {0};
    for (int axis = grid.dimension() - 1; axis >= 0; axis--) {
      int[] layers = commonLayers(own, other, axis);
      int[] wider = new int[nodes.length * layers.length];
      for (int k = 0; k < wider.length; k++) {
        wider[k] = nodes[k / layers.length] * piece.nodesAlong(axis) + layers[k % layers.length];
      }
      nodes = wider;
    }
    return nodes;
  }

  /** Returns a box's layers of nodes that another has too, by ascending global index. */
  private int[] commonLayers(IndexBox own, IndexBox other, int axis) {
    IntList layers = new IntList();
    int lo = own.lo()[axis];
    int first = Math.max(lo, other.lo()[axis]);
    int last = Math.min(Math.min(own.hi()[axis], other.hi()[axis]), grid.nodesAlong(axis) - 1);
    if (first > 0 && onSeam(own, axis) && onSeam(other, axis)) {
      layers.add(lo == 0 ? 0 : own.extent(axis));
    }
    for (int layer = first; layer <= last; layer++) {
      layers.add(layer - lo);
    }
    return layers.toArray();
  }

  @Override
  public void write(WireWriter out, int rank) {
    out.putInt(BOXES);
    grid.write(out);
    write(out, boxes.get(rank));
    out.putList(
        touching(rank).entrySet(),
        other -> {
          out.putInt(other.getKey());
          write(out, other.getValue());
        });
  }

  private static void write(WireWriter out, IndexBox box) {
    out.putInts(box.lo());
    out.putInts(box.hi());
  }

  static MeshPiece read(WireReader in) {
    Grid grid = Grid.read(in);
    IndexBox own = new IndexBox(in.getInts(), in.getInts());
    Map<Integer, IndexBox> touching = new LinkedHashMap<>();
    for (int left = in.getInt(); left > 0; left--) {
      touching.put(in.getInt(), new IndexBox(in.getInts(), in.getInts()));
    }
    return new GridPieces(grid, List.of()).generate(own, touching);
  }

  @Override
  public int[] cellParts() {
    int[] parts = new int[Math.toIntExact(grid.cellCount())];
    int[] counts = grid.counts();
    int perBlock = grid.cellsPerBlock();
    for (int rank = 0; rank < boxes.size(); rank++) {
      IndexBox box = boxes.get(rank);
      int firstLayer = counts.length == 3 ? box.lo()[2] : 0;
      for (int row = 0; row < box.blockCount() / box.extent(0); row++) {
        int j = box.lo()[1] + row % box.extent(1);
        int k = firstLayer + row / box.extent(1);
        int first = ((k * counts[1] + j) * counts[0] + box.lo()[0]) * perBlock;
        Arrays.fill(parts, first, first + box.extent(0) * perBlock, rank);
      }
    }
    return parts;
  }
}
