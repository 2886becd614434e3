package org.tesserafem.assembly.internal.space;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToLongFunction;
import org.tesserafem.assembly.internal.element.Placement;
import org.tesserafem.base.InputException;
import org.tesserafem.base.internal.IntList;
import org.tesserafem.mesh.internal.CellBlock;
import org.tesserafem.mesh.internal.MeshData;

/**
 * Gives a number to each matrix node of a piece, and a name that every piece agrees on to those
 * that others may hold too.
 *
 * <p>A node on an edge or a face is named by that entity's three globally lowest vertices and by
 * its weights on them. No orientation enters the name, so none has to be tracked.
 */
public final class Numbering {
  private static final int KEY_VERTICES = 3;

  private final Layout layout;
  private final IntToLongFunction globalNode;
  private final boolean isoparametric;
  private final int[][] tables;
  private final int[][] atMeshNode;
  private final int[] firstKeyOfVertex;
  private final IntList nextKey = new IntList();
  private final IntList keyNodes = new IntList();
  private final IntList keyVertices = new IntList();
  private long[] keyCodes = new long[16];
  private int nodeCount;

  public Numbering(Layout layout, IntToLongFunction globalNode) {
    this.layout = layout;
    this.globalNode = globalNode;
    MeshData mesh = layout.mesh();
    isoparametric = layout.isIsoparametric();
    tables = new int[mesh.blocks().size()][];
    atMeshNode = new int[layout.channels()][isoparametric ? 0 : mesh.nodeCount()];
    firstKeyOfVertex = new int[atMeshNode[0].length];
    Arrays.fill(firstKeyOfVertex, -1);
    for (int[] nodes : atMeshNode) {
      Arrays.fill(nodes, -1);
    }
    nodeCount = isoparametric ? mesh.nodeCount() : 0;
    for (int block = 0; block < tables.length; block++) {
      tables[block] = isoparametric ? mesh.blocks().get(block).nodes() : number(block);
    }
  }

  private int[] number(int block) {
    CellBlock cells = layout.mesh().blocks().get(block);
    int width = layout.width(block);
    if ((long) cells.cellCount() * width > Integer.MAX_VALUE - 8) {
      throw new InputException(
          "a subdomain has too many cells for this element; use more subdomains");
    }
    List<Site> sites = new ArrayList<>();
    for (int channel = 0; channel < layout.channels(); channel++) {
      Placement placement = layout.placement(channel, block);
      for (int a = 0; a < placement.size(); a++) {
        sites.add(
            new Site(
                channel,
                placement,
                a,
                placement.isInterior(a) ? new int[0] : placement.verticesOf(a)));
      }
    }
    int[] table = new int[cells.cellCount() * width];
    int stride = cells.type().nodeCount();
    for (int cell = 0; cell < cells.cellCount(); cell++) {
      for (int k = 0; k < width; k++) {
        table[cell * width + k] = nodeOf(sites.get(k), cells.nodes(), cell * stride);
      }
    }
    return table;
  }

  /** One unknown of the reference cell, with the vertices of its entity in any order. */
  private record Site(int channel, Placement placement, int unknown, int[] vertices) {}

  private int nodeOf(Site site, int[] meshNodes, int first) {
    int[] vertices = site.vertices;
    if (vertices.length == 0) {
      return nodeCount++;
    }
    if (vertices.length == 1) {
      int[] known = atMeshNode[site.channel];
      int vertex = meshNodes[first + vertices[0]];
      if (known[vertex] < 0) {
        known[vertex] = nodeCount++;
      }
      return known[vertex];
    }
    sortGlobally(vertices, meshNodes, first);
    long code = site.channel;
    for (int k = 0; k < KEY_VERTICES; k++) {
      code =
          (code << 15)
              | (k < vertices.length ? site.placement.weight(site.unknown, vertices[k]) : 0);
    }
    int second = meshNodes[first + vertices[1]];
    int third = vertices.length > 2 ? meshNodes[first + vertices[2]] : second;
    return keyed(meshNodes[first + vertices[0]], second, third, code);
  }

  private void sortGlobally(int[] vertices, int[] meshNodes, int first) {
    for (int k = 1; k < vertices.length; k++) {
      int vertex = vertices[k];
      long global = globalNode.applyAsLong(meshNodes[first + vertex]);
      int at = k;
      while (at > 0 && globalNode.applyAsLong(meshNodes[first + vertices[at - 1]]) > global) {
        vertices[at] = vertices[at - 1];
        at--;
      }
      vertices[at] = vertex;
    }
  }

  private int keyed(int lowest, int second, int third, long code) {
    for (int key = firstKeyOfVertex[lowest]; key >= 0; key = nextKey.get(key)) {
      if (keyCodes[key] == code && keyVertex(key, 1) == second && keyVertex(key, 2) == third) {
        return keyNodes.get(key);
      }
    }
    int key = keyCount();
    if (key == keyCodes.length) {
      keyCodes = Arrays.copyOf(keyCodes, IntList.grown(key));
    }
    keyCodes[key] = code;
    keyVertices.add(lowest);
    keyVertices.add(second);
    keyVertices.add(third);
    nextKey.add(firstKeyOfVertex[lowest]);
    firstKeyOfVertex[lowest] = key;
    keyNodes.add(nodeCount);
    return nodeCount++;
  }

  public Layout layout() {
    return layout;
  }

  public int nodeCount() {
    return nodeCount;
  }

  /** Returns the matrix node that a mesh node alone names, or -1. */
  public int nodeAt(int channel, int meshNode) {
    return isoparametric ? meshNode : atMeshNode[channel][meshNode];
  }

  /** Returns the count of matrix nodes that are named by an edge or a face. */
  public int keyCount() {
    return keyNodes.size();
  }

  public int keyNode(int key) {
    return keyNodes.get(key);
  }

  /** Returns one of the three mesh nodes in a name; an edge repeats its second. */
  public int keyVertex(int key, int which) {
    return keyVertices.get(key * KEY_VERTICES + which);
  }

  /** Returns what tells apart the nodes on one edge or face. */
  public long keyCode(int key) {
    return keyCodes[key];
  }

  /** Returns the space in which node i of this numbering has become {@code newIndex[i]}. */
  public Space reorder(int[] newIndex) {
    int[][] reordered = new int[tables.length][];
    for (int block = 0; block < tables.length; block++) {
      reordered[block] = map(tables[block], newIndex);
    }
    double[] positions =
        isoparametric
            ? NodePositions.moved(layout.mesh(), newIndex)
            : NodePositions.mapped(layout, reordered, nodeCount);
    return new Space(layout, nodeCount, reordered, positions);
  }

  private static int[] map(int[] table, int[] newIndex) {
    int[] mapped = new int[table.length];
    for (int k = 0; k < table.length; k++) {
      mapped[k] = newIndex[table[k]];
    }
    return mapped;
  }
}
