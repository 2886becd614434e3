package org.tesserafem.mesh.internal.build;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.tesserafem.base.InputException;
import org.tesserafem.mesh.internal.CellBlock;
import org.tesserafem.mesh.internal.CellType;
import org.tesserafem.mesh.internal.MeshLimits;

/** The elements of the highest dimension, each once, as blocks in the order of the file. */
final class Cells {
  private final String origin;
  private final List<CellBlock> blocks = new ArrayList<>();
  private final long[] tags;
  private int count;

  /** Fills those tables' places, and leaves each with just its block's nodes. */
  Cells(String origin, List<ElementTable> tables, int dimension) {
    this.origin = origin;
    long total = 0;
    long entries = 0;
    for (ElementTable table : tables) {
      total += table.dimension() == dimension ? table.size() : 0;
      entries += (long) table.size() * table.width;
    }
    if (total > MeshLimits.MAX_CELLS || entries > MeshLimits.MAX_ARRAY) {
      throw new InputException(
          origin + " has " + total + " cells, more than an array can index; use a coarser mesh");
    }
    tags = new long[(int) total];
    for (ElementTable table : tables) {
      if (table.dimension() == dimension && table.size() > 0) {
        addBlock(table, Objects.requireNonNull(table.type));
      }
    }
  }

  List<CellBlock> blocks() {
    return blocks;
  }

  long[] tags() {
    return repeated() == 0 ? tags : Arrays.copyOf(tags, count);
  }

  int repeated() {
    return tags.length - count;
  }

  /** Returns each node's index among those that cells use, or -1. */
  int[] numberUsedNodes(int nodeCount) {
    int[] index = new int[nodeCount];
    for (CellBlock block : blocks) {
      mark(block.nodes(), index);
    }
    int used = 0;
    for (int node = 0; node < nodeCount; node++) {
      index[node] = index[node] == 0 ? -1 : used++;
    }
    return index;
  }

  static void renumber(int[] nodes, int count, int[] index) {
    for (int at = 0; at < count; at++) {
      nodes[at] = index[nodes[at]];
    }
  }

  private static void mark(int[] nodes, int[] marks) {
    for (int node : nodes) {
      marks[node] = 1;
    }
  }

  private void addBlock(ElementTable table, CellType type) {
    for (CellBlock block : blocks) {
      if (!conform(block.type(), type)) {
        throw new InputException(
            origin
                + ": cell "
                + tags[block.firstCell()]
                + " is a "
                + block.type().shape()
                + " of "
                + block.type().nodeCount()
                + " nodes and cell "
                + table.tags[0]
                + " a "
                + type.shape()
                + " of "
                + type.nodeCount()
                + ", which do not fit together; make all cells linear, or"
                + " all quadratic of one kind");
      }
    }
    int firstCell = count;
    VertexSets sets = new VertexSets(table);
    table.places = new long[table.size()];
    int[] nodes = new int[table.size() * table.width];
    for (int element = 0; element < table.places.length; element++) {
      addCell(table, element, sets.add(element), nodes, count - firstCell);
    }
    int kept = (count - firstCell) * table.width;
    table.nodes = kept == nodes.length ? nodes : Arrays.copyOf(nodes, kept);
    blocks.add(new CellBlock(type, firstCell, table.nodes));
  }

  private void addCell(ElementTable table, int element, int original, int[] nodes, int kept) {
    int width = table.width;
    if (original == element) {
      System.arraycopy(table.nodes, element * width, nodes, kept * width, width);
      table.places[element] = GroupDraft.place(count, 0);
      tags[count++] = table.tags[element];
    } else if (VertexSets.same(
        table.nodes, element * width, table.nodes, original * width, width)) {
      table.places[element] = table.places[original];
    } else {
      throw new InputException(
          origin
              + ": cells "
              + table.tags[original]
              + " and "
              + table.tags[element]
              + " have the same vertices but not the same other nodes; remove one of them");
    }
  }

  private static boolean conform(CellType one, CellType other) {
    boolean squareFaces =
        one.shape().dimension() == 3 && !one.shape().isSimplex() && !other.shape().isSimplex();
    return one.order() == other.order()
        && (!squareFaces || one.isSerendipity() == other.isSerendipity());
  }
}
