package org.tesserafem.mesh.internal.adapt;

import java.util.Arrays;
import org.tesserafem.base.internal.IntList;
import org.tesserafem.mesh.internal.CellType;
import org.tesserafem.mesh.internal.MeshData;
import org.tesserafem.mesh.internal.refine.SimplexCuts;

/**
 * A tree of regular ("red") refinements over each cell of a coarse mesh of triangles or tetrahedra.
 * A cell's children are those of uniform refinement, in the same order and with the same vertices.
 *
 * <p>Transition cells are never part of a tree: {@link LeafMesh} makes them anew each time, so they
 * are never cut again and the shapes stay bounded (Bey, 1995).
 *
 * <p>The coarse cells and nodes keep their indices, and whatever is new is appended.
 */
public final class Forest {
  private final MeshData coarse;
  private final int corners;
  private final int childCount;
  private final int[][] redChildren;
  private final Nodes nodes;

  /** The node at each bit set of one or two vertices of the cell in hand. */
  private final int[] points = new int[16];

  private int cellCount;
  private int[] vertices;
  private int[] firstChildren;
  private int[] roots;
  private byte[] levels;

  /** For each node, the last sweep before which it got a child or a grandchild; 0 if never. */
  private int[] disturbed;

  private int sweep = 1;
  private int sweptCells;
  private int sweptNodes;

  /** Starts with the cells of a mesh that it {@link #suits} as leaves. */
  public Forest(MeshData coarse) {
    if (!suits(coarse)) {
      throw new IllegalArgumentException("a forest cannot grow on " + coarse.types());
    }
    this.coarse = coarse;
    corners = coarse.dimension() + 1;
    childCount = 1 << coarse.dimension();
    redChildren = SimplexCuts.children(coarse.blocks().get(0).type().shape());
    nodes = new Nodes(coarse);
    cellCount = coarse.cellCount();
    vertices = coarse.blocks().get(0).nodes().clone();
    firstChildren = new int[cellCount];
    roots = new int[cellCount];
    Arrays.setAll(roots, cell -> cell);
    levels = new byte[cellCount];
    disturbed = new int[nodes.count()];
    sweptCells = cellCount;
    sweptNodes = nodes.count();
  }

  private Forest(Forest other) {
    coarse = other.coarse;
    corners = other.corners;
    childCount = other.childCount;
    redChildren = other.redChildren;
    nodes = new Nodes(other.nodes);
    cellCount = other.cellCount;
    vertices = other.vertices.clone();
    firstChildren = other.firstChildren.clone();
    roots = other.roots.clone();
    levels = other.levels.clone();
    disturbed = other.disturbed.clone();
    sweep = other.sweep;
    sweptCells = other.sweptCells;
    sweptNodes = other.sweptNodes;
  }

  /** Tells whether all cells are triangles or tetrahedra with nodes at their vertices only. */
  public static boolean suits(MeshData mesh) {
    CellType type = mesh.blocks().get(0).type();
    return mesh.blocks().size() == 1 && type.shape().isSimplex() && type.order() == 1;
  }

  public Forest copy() {
    return new Forest(this);
  }

  public MeshData coarse() {
    return coarse;
  }

  /** Returns the count of the trees' cells, leaves or not. */
  public int cellCount() {
    return cellCount;
  }

  /** Returns into how many children a cell is cut. */
  public int childCount() {
    return childCount;
  }

  public boolean isLeaf(int cell) {
    return firstChildren[cell] == 0;
  }

  /** Returns the first of the consecutive children of a cell that is no leaf. */
  public int firstChild(int cell) {
    return firstChildren[cell];
  }

  /** Returns the coarse cell in which a cell lies. */
  public int root(int cell) {
    return roots[cell];
  }

  /** Returns how many cuts lie between a cell and its root. */
  public int level(int cell) {
    return levels[cell];
  }

  public int vertex(int cell, int corner) {
    return vertices[cell * corners + corner];
  }

  public int nodeCount() {
    return nodes.count();
  }

  public double coordinate(int node, int axis) {
    return nodes.coordinates()[node * coarse.spaceDimension() + axis];
  }

  /** Returns end 0 or 1, by ascending key, of the edge that a node halves; -1 for a coarse node. */
  public int parent(int node, int which) {
    return nodes.parent(node, which);
  }

  /**
   * Returns the name that a node has in every forest over the same mesh: a coarse node's index, or
   * a negative hash of the parents' keys.
   */
  public long key(int node) {
    return nodes.key(node);
  }

  /** Returns the node with a key, or -1. */
  public int find(long key) {
    return nodes.find(key);
  }

  /**
   * Lists, ascending, the at most 4 vertices of the smallest coarse vertex, edge, face or cell that
   * holds a node, and returns their count.
   */
  public int support(int node, int[] into) {
    return nodes.support(node, into);
  }

  /** Returns the node halfway between two others, or -1. */
  public int middle(int a, int b) {
    return disturbed[a] == 0 || disturbed[b] == 0 ? -1 : nodes.middle(a, b);
  }

  /**
   * Finds or adds the middle of an edge. The edge may be one that only {@link #close} will bring
   * about, as when a neighbour's forest tells of its nodes.
   */
  public int split(int a, int b) {
    int known = nodes.count();
    int node = nodes.split(a, b);
    if (node == known) {
      if (node == disturbed.length) {
        disturbed = Arrays.copyOf(disturbed, IntList.grown(node));
      }
      disturb(a);
      disturb(b);
    }
    return node;
  }

  private void disturb(int node) {
    disturbed[node] = sweep;
    if (nodes.parent(node, 0) >= 0) {
      disturbed[nodes.parent(node, 0)] = sweep;
      disturbed[nodes.parent(node, 1)] = sweep;
    }
  }

  /** Cuts a cell into its children, unless it has them, and returns the first. */
  public int refine(int cell) {
    if (!isLeaf(cell)) {
      return firstChildren[cell];
    }
    if (cellCount + childCount > roots.length) {
      grow();
    }
    int at = cell * corners;
    for (int i = 0; i < corners; i++) {
      points[1 << i] = vertices[at + i];
      for (int j = 0; j < i; j++) {
        points[(1 << i) | (1 << j)] = split(vertices[at + i], vertices[at + j]);
      }
    }
    int[] children = children(cell);
    int first = cellCount;
    for (int k = 0; k < children.length; k++) {
      vertices[first * corners + k] = points[children[k]];
    }
    cellCount += childCount;
    Arrays.fill(roots, first, cellCount, roots[cell]);
    Arrays.fill(levels, first, cellCount, (byte) (levels[cell] + 1));
    firstChildren[cell] = first;
    return first;
  }

  /** Returns the vertices of a cell's children, as {@link SimplexCuts#children} does. */
  int[] children(int cell) {
    return redChildren[
        redChildren.length == 1
            ? 0
            : SimplexCuts.variant(nodes.coordinates(), vertices, cell * corners)];
  }

  /**
   * Cuts the fewest leaves that leave every new node on a leaf at the middle of one of its edges,
   * and no leaf with all its edges halved. The outcome does not depend on the order of the cuts.
   */
  public void close() {
    while (sweptNodes < nodes.count() || sweptCells < cellCount) {
      sweptNodes = nodes.count();
      int since = sweep++;
      for (int cell = 0; cell < cellCount; cell++) {
        if (isLeaf(cell) && isDisturbed(cell, cell < sweptCells ? since : 1) && mustRefine(cell)) {
          refine(cell);
        }
      }
      sweptCells = cellCount;
    }
  }

  private boolean isDisturbed(int cell, int since) {
    int count = 0;
    for (int at = cell * corners; at < (cell + 1) * corners; at++) {
      count += disturbed[vertices[at]] >= since ? 1 : 0;
    }
    return count >= 2;
  }

  private boolean mustRefine(int cell) {
    int at = cell * corners;
    boolean all = true;
    int halved = 0;
    for (int i = 1; i < corners; i++) {
      for (int j = 0; j < i; j++) {
        int node = middle(vertices[at + i], vertices[at + j]);
        if (node < 0) {
          all = false;
        } else if (middle(node, vertices[at + i]) >= 0
            || middle(node, vertices[at + j]) >= 0
            || hasMiddleTowards(node, halved)) {
          return true;
        } else {
          points[halved++] = node;
        }
      }
    }
    return all;
  }

  /** Looks for a node inside a face, between the middles of two of its edges. */
  private boolean hasMiddleTowards(int node, int others) {
    for (int k = 0; k < others; k++) {
      if (middle(node, points[k]) >= 0) {
        return true;
      }
    }
    return false;
  }

  private void grow() {
    int capacity = IntList.grown((cellCount + childCount) * corners) / corners;
    vertices = Arrays.copyOf(vertices, capacity * corners);
    firstChildren = Arrays.copyOf(firstChildren, capacity);
    roots = Arrays.copyOf(roots, capacity);
    levels = Arrays.copyOf(levels, capacity);
  }
}
