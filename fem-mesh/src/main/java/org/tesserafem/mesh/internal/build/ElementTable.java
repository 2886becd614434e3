package org.tesserafem.mesh.internal.build;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.tesserafem.base.InputException;
import org.tesserafem.mesh.internal.CellType;
import org.tesserafem.mesh.internal.MeshLimits;

/** A file's elements of one kind: cells, or the faces, edges and points that groups are made of. */
public final class ElementTable {
  final int id;
  final int vertexCount;
  final int width;
  final @Nullable CellType type;
  int[] nodes = {};
  long[] tags = {};

  /** Once the mesh is built, for each element 16 cell + entity, or -1 if it is on no cell. */
  long[] places = {};

  private final int dimension;
  private final String origin;
  private int size;

  ElementTable(int id, String origin, int dimension, @Nullable CellType type) {
    this.id = id;
    this.origin = origin;
    this.dimension = dimension;
    this.type = type;
    vertexCount = type == null ? dimension + 1 : type.vertexCount();
    width = type == null ? vertexCount : type.nodeCount();
  }

  public int dimension() {
    return dimension;
  }

  public int size() {
    return size;
  }

  /**
   * Adds an element whose nodes are given by tag.
   *
   * @param positions for each node in our order, where after {@code first} the row has it
   * @return the position in the row of a tag that the index lacks, or -1 if all is well
   */
  public int add(long tag, long[] row, int first, int[] positions, TagIndex index) {
    int at = append(tag);
    for (int k = 0; k < width; k++) {
      int node = index.indexOf(row[first + positions[k]]);
      if (node < 0) {
        return first + positions[k];
      }
      nodes[at + k] = node;
    }
    return -1;
  }

  /** Adds an element whose nodes are given by index, in our order, and returns its own index. */
  public int add(long tag, int[] indices) {
    int at = append(tag);
    System.arraycopy(indices, 0, nodes, at, width);
    return size - 1;
  }

  private int append(long tag) {
    if (size == tags.length) {
      int limit = Math.min(MeshLimits.MAX_CELLS, MeshLimits.MAX_ARRAY / width);
      if (size == limit) {
        throw new InputException(
            origin
                + " is past the limit of "
                + limit
                + " elements of one type; use a coarser mesh");
      }
      tags = Arrays.copyOf(tags, Math.min(limit, 2 * size + 64));
      nodes = Arrays.copyOf(nodes, tags.length * width);
    }
    tags[size] = tag;
    return width * size++;
  }
}
