package org.tesserafem.mesh.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntToLongFunction;
import org.tesserafem.base.internal.IntList;

/**
 * Some cells of a mesh and their nodes, both in the order that they had. It has every block and
 * group, and its exterior is its share of the larger mesh's.
 *
 * @param nodes each node's index in the larger mesh
 * @param cells each cell's index in the larger mesh
 */
public record SubMesh(MeshData mesh, int[] nodes, int[] cells) {
  /** Copies the chosen cells, and keeps no hold on the larger mesh. */
  public static SubMesh of(MeshData whole, BitSet chosen) {
    int[] cells = list(chosen);
    int[] nodes = list(nodesOf(whole, chosen));
    int[] nodeIndex = invert(nodes, whole.nodeCount());
    int[] cellIndex = invert(cells, whole.cellCount());
    List<CellBlock> blocks = new ArrayList<>();
    int first = 0;
    for (CellBlock block : whole.blocks()) {
      int count =
          chosen.get(block.firstCell(), block.firstCell() + block.cellCount()).cardinality();
      blocks.add(new CellBlock(block.type(), first, copy(block, cells, first, count, nodeIndex)));
      first += count;
    }
    List<GroupData> groups = new ArrayList<>();
    for (GroupData group : whole.declaredGroups()) {
      groups.add(restrict(group, group.dimension() == 0 ? nodeIndex : cellIndex));
    }
    GroupData exterior = restrict(whole.exterior(), cellIndex);
    int width = whole.spaceDimension();
    double[] coordinates = new double[nodes.length * width];
    for (int k = 0; k < nodes.length; k++) {
      System.arraycopy(whole.coordinates(), nodes[k] * width, coordinates, k * width, width);
    }
    long[] nodeTags = tags(whole.labels().nodeTag(), nodes);
    long[] cellTags = tags(whole.labels().cellTag(), cells);
    MeshLabels labels =
        new MeshLabels(
            whole.labels().origin(),
            node -> nodeTags[node],
            cell -> cellTags[cell],
            whole.labels().notes());
    return new SubMesh(
        new MeshData(width, coordinates, blocks, groups, labels, mesh -> exterior), nodes, cells);
  }

  /** Returns the nodes that some cells use. */
  public static BitSet nodesOf(MeshData mesh, BitSet cells) {
    BitSet nodes = new BitSet(mesh.nodeCount());
    for (int cell = cells.nextSetBit(0); cell >= 0; cell = cells.nextSetBit(cell + 1)) {
      mark(mesh.blocks().get(mesh.blockOf(cell)), cell, nodes);
    }
    return nodes;
  }

  private static void mark(CellBlock block, int cell, BitSet nodes) {
    for (int local = 0; local < block.type().nodeCount(); local++) {
      nodes.set(block.node(cell, local));
    }
  }

  /** Returns the cells that use any of some nodes. */
  public static BitSet cellsAt(MeshData mesh, BitSet nodes) {
    BitSet cells = new BitSet(mesh.cellCount());
    for (CellBlock block : mesh.blocks()) {
      int[] used = block.nodes();
      int width = block.type().nodeCount();
      for (int at = 0; at < used.length; at++) {
        if (nodes.get(used[at])) {
          cells.set(block.firstCell() + at / width);
        }
      }
    }
    return cells;
  }

  private static int[] list(BitSet set) {
    int[] members = new int[set.cardinality()];
    for (int k = 0, member = -1; k < members.length; k++) {
      member = set.nextSetBit(member + 1);
      members[k] = member;
    }
    return members;
  }

  private static int[] invert(int[] kept, int all) {
    int[] index = new int[all];
    Arrays.fill(index, -1);
    for (int k = 0; k < kept.length; k++) {
      index[kept[k]] = k;
    }
    return index;
  }

  private static int[] copy(CellBlock block, int[] cells, int first, int count, int[] nodeIndex) {
    int width = block.type().nodeCount();
    int[] nodes = new int[count * width];
    for (int at = 0; at < nodes.length; at++) {
      nodes[at] = nodeIndex[block.node(cells[first + at / width], at % width)];
    }
    return nodes;
  }

  private static long[] tags(IntToLongFunction tag, int[] kept) {
    long[] tags = new long[kept.length];
    for (int k = 0; k < kept.length; k++) {
      tags[k] = tag.applyAsLong(kept[k]);
    }
    return tags;
  }

  private static GroupData restrict(GroupData group, int[] index) {
    IntList members = new IntList();
    byte[] entities = new byte[group.entities().length];
    for (int k = 0; k < group.size(); k++) {
      if (index[group.members()[k]] >= 0) {
        if (entities.length > 0) {
          entities[members.size()] = group.entities()[k];
        }
        members.add(index[group.members()[k]]);
      }
    }
    return new GroupData(
        group.name(),
        group.number(),
        group.dimension(),
        members.toArray(),
        Arrays.copyOf(entities, Math.min(entities.length, members.size())));
  }
}
