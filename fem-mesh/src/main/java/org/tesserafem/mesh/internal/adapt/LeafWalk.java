package org.tesserafem.mesh.internal.adapt;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.tesserafem.base.internal.IntList;
import org.tesserafem.mesh.internal.CellBlock;
import org.tesserafem.mesh.internal.GroupData;
import org.tesserafem.mesh.internal.MeshData;
import org.tesserafem.mesh.internal.MeshLabels;

/** Lists the cells of a {@link LeafMesh} depth first, and numbers the nodes as they turn up. */
final class LeafWalk {
  /** The place of a coarse cell: see {@link InheritedGroups#place}. */
  private static final int WHOLE = 0x8421;

  private final Forest forest;
  private final MeshData coarse;
  private final int corners;
  private final Transitions transitions;
  private final int[] numbers;
  private final IntList nodes = new IntList();
  private final IntList cells = new IntList();
  private final IntList leaves = new IntList();
  private final IntList places = new IntList();
  private final int[] firstCells;
  private final int[] endCells;

  /** The node at each point of the leaf in hand, and its halved edges from the longest down. */
  private final int[] points = new int[16];

  private final int[] halved = new int[6];

  LeafWalk(Forest forest, int[] roots) {
    this.forest = forest;
    coarse = forest.coarse();
    corners = coarse.dimension() + 1;
    transitions = Transitions.of(coarse.dimension());
    numbers = new int[forest.nodeCount()];
    Arrays.fill(numbers, -1);
    firstCells = new int[coarse.cellCount()];
    endCells = new int[coarse.cellCount()];
    for (int root : roots) {
      firstCells[root] = leaves.size();
      visit(root, WHOLE);
      endCells[root] = leaves.size();
    }
  }

  private void visit(int cell, int place) {
    if (forest.isLeaf(cell)) {
      addLeaf(cell, place);
      return;
    }
    int[] children = forest.children(cell);
    for (int k = 0; k < forest.childCount(); k++) {
      visit(forest.firstChild(cell) + k, placeOf(children, k * corners, place));
    }
  }

  private int placeOf(int[] parts, int first, int parentPlace) {
    int place = 0;
    for (int k = 0; k < corners; k++) {
      place |= InheritedGroups.place(parentPlace, parts[first + k]) << (4 * k);
    }
    return place;
  }

  private void addLeaf(int leaf, int place) {
    int middles = findPoints(leaf);
    if (middles == 0) {
      for (int k = 0; k < corners; k++) {
        cells.add(number(points[1 << k]));
      }
      leaves.add(leaf);
      places.add(place);
      return;
    }
    int[] parts = transitions.cells(middles);
    for (int first = 0; first < parts.length; first += corners) {
      for (int k = 0; k < corners; k++) {
        cells.add(number(points[parts[first + k]]));
      }
      leaves.add(leaf);
      places.add(placeOf(parts, first, place));
    }
  }

  /** Returns the halved edges as {@link Transitions#cells} takes them. */
  private int findPoints(int leaf) {
    int count = 0;
    for (int i = 0; i < corners; i++) {
      points[1 << i] = forest.vertex(leaf, i);
      for (int j = 0; j < i; j++) {
        int node = forest.middle(points[1 << i], points[1 << j]);
        if (node >= 0) {
          points[(1 << i) | (1 << j)] = node;
          int at = count++;
          for (; at > 0 && precedes(node, points[halved[at - 1]]); at--) {
            halved[at] = halved[at - 1];
          }
          halved[at] = (1 << i) | (1 << j);
        }
      }
    }
    int middles = 0;
    for (int k = 0; k < count; k++) {
      middles |= halved[k] << (4 * k);
    }
    return middles;
  }

  /** Orders middles alike in every cell and forest; the longer edge first gives better shapes. */
  private boolean precedes(int node, int other) {
    double difference = squaredEdge(node) - squaredEdge(other);
    return difference > 0 || (difference == 0 && forest.key(node) < forest.key(other));
  }

  private double squaredEdge(int middle) {
    double sum = 0;
    for (int axis = 0; axis < coarse.spaceDimension(); axis++) {
      double step =
          forest.coordinate(forest.parent(middle, 0), axis)
              - forest.coordinate(forest.parent(middle, 1), axis);
      sum += step * step;
    }
    return sum;
  }

  private int number(int node) {
    if (numbers[node] < 0) {
      numbers[node] = nodes.size();
      nodes.add(node);
    }
    return numbers[node];
  }

  LeafMesh result() {
    int[] forestNodes = nodes.toArray();
    int[] cellLeaves = leaves.toArray();
    int width = coarse.spaceDimension();
    double[] coordinates = new double[forestNodes.length * width];
    for (int at = 0; at < coordinates.length; at++) {
      coordinates[at] = forest.coordinate(forestNodes[at / width], at % width);
    }
    CellBlock block = new CellBlock(coarse.blocks().get(0).type(), 0, cells.toArray());
    InheritedGroups inherited = new InheritedGroups(block, places, firstCells, endCells);
    List<GroupData> groups = new ArrayList<>();
    CoarseCells around = null;
    for (GroupData group : coarse.declaredGroups()) {
      if (group.dimension() == 0) {
        around = around == null ? new CoarseCells(forest) : around;
        groups.add(around.nodeSet(group, forestNodes));
      } else {
        groups.add(inherited.of(group));
      }
    }
    GroupData exterior = inherited.of(coarse.exterior());
    MeshLabels labels = labels(forest, forestNodes, cellLeaves);
    return new LeafMesh(
        new MeshData(width, coordinates, List.of(block), groups, labels, mesh -> exterior),
        forestNodes,
        cellLeaves);
  }

  private static MeshLabels labels(Forest forest, int[] nodes, int[] leaves) {
    MeshLabels old = forest.coarse().labels();
    int oldCount = forest.coarse().nodeCount();
    long lastTag = IntStream.range(0, oldCount).mapToLong(old.nodeTag()).max().orElse(0);
    return new MeshLabels(
        old.origin(),
        node ->
            nodes[node] < oldCount
                ? old.nodeTag().applyAsLong(nodes[node])
                : lastTag + 1 + nodes[node] - oldCount,
        cell -> old.cellTag().applyAsLong(forest.root(leaves[cell])),
        old.notes());
  }
}
