package org.tesserafem.mesh.internal.refine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.tesserafem.base.internal.IntList;
import org.tesserafem.mesh.CellShape;
import org.tesserafem.mesh.internal.CellType;
import org.tesserafem.mesh.internal.NodalBasis;

/** One way to cut a cell type: the points that its children's nodes lie on, tabulated. */
final class Pattern {
  /**
   * A place in the parent.
   *
   * @param node the parent's node at this place, or -1
   * @param vertices the vertices of the smallest edge, face or volume that holds the place
   * @param support the same vertices as a bit set
   * @param sixteenths each of those vertices' linear function here; exact on edges and faces
   * @param sources the parent's nodes whose own functions are not zero here
   * @param weights those functions here
   */
  record Point(
      int node, int[] vertices, int support, int[] sixteenths, int[] sources, double[] weights) {}

  /** Every weight is a multiple of one over this. Rounding to it makes all cells agree. */
  private static final double WEIGHT_SCALE = 1 << 16;

  final CellEntities entities;
  final CellType type;
  final int childCount;
  final Point[] points;

  /** The point of each node of each child. */
  final int[] childNodes;

  private final int[][][] parts;

  /** For each point, the parent's entity that holds it, and a place in {@link #childNodes}. */
  private final int[] pointEntities;

  private final int[] pointPlaces;

  /** For each entity of each child, the parent's that holds it; -1 if an earlier child has it. */
  private final int[][] inherited;

  Pattern(CellType type, int variant) {
    this.type = type;
    entities = new CellEntities(type);
    NodalBasis linear = CellType.linear(type.shape()).basis();
    List<double[][]> children = ChildShapes.of(type.shape(), variant);
    childCount = children.size();
    childNodes = new int[childCount * type.nodeCount()];
    List<double[]> places = new ArrayList<>();
    for (int node = 0; node < type.nodeCount(); node++) {
      places.add(type.basis().node(node));
    }
    for (int at = 0; at < childNodes.length; at++) {
      double[] shares = linear.values(type.basis().node(at % type.nodeCount()));
      childNodes[at] = indexOf(places, blend(children.get(at / type.nodeCount()), shares));
    }
    points = new Point[places.size()];
    pointEntities = new int[points.length];
    pointPlaces = new int[points.length];
    for (int at = 0; at < childNodes.length; at++) {
      pointPlaces[childNodes[at]] = at;
    }
    for (int p = 0; p < points.length; p++) {
      double[] weights = type.basis().values(places.get(p));
      Arrays.setAll(weights, n -> Math.rint(weights[n] * WEIGHT_SCALE) / WEIGHT_SCALE);
      int[] sources = IntStream.range(0, weights.length).filter(n -> weights[n] != 0).toArray();
      double[] shares = linear.values(places.get(p));
      int[] vertices = IntStream.range(0, shares.length).filter(v -> shares[v] > 0).toArray();
      points[p] =
          new Point(
              p < type.nodeCount() ? p : -1,
              vertices,
              bits(vertices),
              Arrays.stream(vertices).map(v -> (int) (16 * shares[v])).toArray(),
              sources,
              Arrays.stream(sources).mapToDouble(n -> weights[n]).toArray());
      pointEntities[p] = entities.holding(bits(vertices));
    }
    inherited = findInherited();
    parts = new int[type.shape().dimension()][][];
    for (int d = 1; d < parts.length; d++) {
      parts[d] = new int[type.shape().entityCount(d)][];
      for (int entity = 0; entity < parts[d].length; entity++) {
        parts[d][entity] = findParts(d, entity);
      }
    }
  }

  static int bits(int[] indices) {
    int mask = 0;
    for (int index : indices) {
      mask |= 1 << index;
    }
    return mask;
  }

  /** Returns the parts of one of the parent's edges or faces, as pairs of child and entity. */
  int[] parts(int dimension, int entity) {
    return parts[dimension][entity];
  }

  /**
   * Numbers the new nodes on a set of the parent's entities, in the order in which they are made.
   *
   * @param first where the children's nodes start in {@code nodes}
   */
  void number(int owned, long start, int[] nodes, int first, long[] numbers) {
    long next = start;
    for (int p = type.nodeCount(); p < points.length; p++) {
      if (((owned >> pointEntities[p]) & 1) == 1) {
        numbers[nodes[first + pointPlaces[p]]] = next++;
      }
    }
  }

  /** Returns the entities that a child is the first cell to have, given those of its parent. */
  int ownedByChild(int child, int ownedByParent) {
    int[] holders = inherited[child];
    int owned = 0;
    for (int e = 0; e < holders.length; e++) {
      owned |= holders[e] < 0 ? 0 : ((ownedByParent >> holders[e]) & 1) << e;
    }
    return owned;
  }

  private int[][] findInherited() {
    int[][] holders = new int[childCount][entities.vertices.length];
    SeenEntities seen = new SeenEntities();
    for (int child = 0; child < childCount; child++) {
      int first = child * type.nodeCount();
      int unseen = seen.add(entities, (1 << holders[child].length) - 1, childNodes, first);
      for (int e = 0; e < holders[child].length; e++) {
        int support = 0;
        for (int vertex : entities.vertices[e]) {
          support |= points[childNodes[first + vertex]].support();
        }
        holders[child][e] = ((unseen >> e) & 1) == 1 ? entities.holding(support) : -1;
      }
    }
    return holders;
  }

  private int[] findParts(int dimension, int entity) {
    CellShape shape = type.shape();
    int whole = bits(shape.entity(dimension, entity));
    IntList found = new IntList();
    for (int child = 0; child < childCount; child++) {
      for (int part = 0; part < shape.entityCount(dimension); part++) {
        int support = 0;
        for (int vertex : shape.entity(dimension, part)) {
          support |= points[childNodes[child * type.nodeCount() + vertex]].support();
        }
        if (support == whole) {
          found.add(child);
          found.add(part);
        }
      }
    }
    return found.toArray();
  }

  private static double[] blend(double[][] vertices, double[] shares) {
    double[] place = new double[vertices[0].length];
    for (int v = 0; v < vertices.length; v++) {
      for (int axis = 0; axis < place.length; axis++) {
        place[axis] += shares[v] * vertices[v][axis];
      }
    }
    return place;
  }

  /** Finds or adds a place. All coordinates are quarters, so they compare exactly. */
  private static int indexOf(List<double[]> places, double[] place) {
    for (int p = 0; p < places.size(); p++) {
      if (Arrays.equals(places.get(p), place)) {
        return p;
      }
    }
    places.add(place);
    return places.size() - 1;
  }
}
