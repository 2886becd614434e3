package org.tesserafem.simulation.internal.overlap;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.tesserafem.base.internal.IntList;
import org.tesserafem.mesh.internal.CellBlock;
import org.tesserafem.mesh.internal.CellType;
import org.tesserafem.mesh.internal.GroupData;
import org.tesserafem.mesh.internal.MeshData;
import org.tesserafem.mesh.internal.MeshLabels;
import org.tesserafem.mesh.internal.build.TagIndex;

/** Joins patches into one, in which nodes with the same key are the same. */
final class Seam {
  private final List<Patch> patches;
  private final MeshData first;
  private final TagIndex index = new TagIndex();

  /** By patch, what each node and each cell has become, or -1. */
  private final int[][] nodes;

  private final int[][] cells;
  private final IntList parts = new IntList();

  private Seam(List<Patch> patches) {
    this.patches = patches;
    first = patches.get(0).mesh();
    nodes = new int[patches.size()][];
    cells = new int[patches.size()][];
    for (int p = 0; p < nodes.length; p++) {
      nodes[p] = new int[patches.get(p).mesh().nodeCount()];
      cells[p] = new int[patches.get(p).mesh().cellCount()];
      Arrays.fill(nodes[p], -1);
      Arrays.fill(cells[p], -1);
    }
  }

  /** Returns the cells that are not dropped. All patches have the same blocks and groups. */
  static Patch join(List<Patch> patches) {
    return new Seam(patches).join();
  }

  private Patch join() {
    List<CellBlock> blocks = new ArrayList<>();
    for (int block = 0; block < first.blocks().size(); block++) {
      blocks.add(joinBlock(block));
    }
    List<GroupData> groups = new ArrayList<>();
    for (int g = 0; g < first.declaredGroups().size(); g++) {
      int which = g;
      groups.add(joinGroup(mesh -> mesh.declaredGroups().get(which)));
    }
    GroupData exterior = joinGroup(MeshData::exterior);
    long[] keys = new long[index.size()];
    Arrays.setAll(keys, index::tag);
    MeshLabels labels =
        new MeshLabels(
            "the preconditioner's mesh", node -> node + 1L, cell -> cell + 1L, List.of());
    MeshData mesh =
        new MeshData(
            first.spaceDimension(), coordinates(), blocks, groups, labels, unused -> exterior);
    return new Patch(mesh, keys, parts.toArray());
  }

  private CellBlock joinBlock(int block) {
    int firstCell = parts.size();
    for (int p = 0; p < cells.length; p++) {
      CellBlock own = patches.get(p).mesh().blocks().get(block);
      int[] ownParts = patches.get(p).parts();
      for (int cell = own.firstCell(), end = cell + own.cellCount(); cell < end; cell++) {
        if (ownParts[cell] != Patch.DROPPED) {
          cells[p][cell] = parts.size();
          parts.add(ownParts[cell]);
        }
      }
    }
    CellType type = first.blocks().get(block).type();
    int[] table = new int[Math.multiplyExact(parts.size() - firstCell, type.nodeCount())];
    for (int p = 0; p < cells.length; p++) {
      CellBlock own = patches.get(p).mesh().blocks().get(block);
      for (int cell = own.firstCell(), end = cell + own.cellCount(); cell < end; cell++) {
        if (cells[p][cell] >= 0) {
          copyCell(p, own, cell, table, (cells[p][cell] - firstCell) * type.nodeCount());
        }
      }
    }
    return new CellBlock(type, firstCell, table);
  }

  private void copyCell(int patch, CellBlock block, int cell, int[] table, int at) {
    for (int k = 0; k < block.type().nodeCount(); k++) {
      int node = block.node(cell, k);
      if (nodes[patch][node] < 0) {
        long key = patches.get(patch).keys()[node];
        nodes[patch][node] = index.add(key) ? index.size() - 1 : index.indexOf(key);
      }
      table[at + k] = nodes[patch][node];
    }
  }

  /** The first patch comes last, so that its nodes stay exactly where they are. */
  private double[] coordinates() {
    int width = first.spaceDimension();
    double[] coordinates = new double[index.size() * width];
    for (int p = nodes.length - 1; p >= 0; p--) {
      double[] own = patches.get(p).mesh().coordinates();
      for (int node = 0; node < nodes[p].length; node++) {
        if (nodes[p][node] >= 0) {
          System.arraycopy(own, node * width, coordinates, nodes[p][node] * width, width);
        }
      }
    }
    return coordinates;
  }

  private GroupData joinGroup(Function<MeshData, GroupData> select) {
    GroupData like = select.apply(first);
    boolean ofNodes = like.dimension() == 0;
    IntList members = new IntList();
    IntList entities = new IntList();
    for (int p = 0; p < nodes.length; p++) {
      GroupData group = select.apply(patches.get(p).mesh());
      for (int k = 0; k < group.size(); k++) {
        int member = (ofNodes ? nodes : cells)[p][group.members()[k]];
        if (member >= 0) {
          members.add(member);
          if (group.entities().length > 0) {
            entities.add(group.entities()[k]);
          }
        }
      }
    }
    byte[] bytes = new byte[entities.size()];
    for (int k = 0; k < bytes.length; k++) {
      bytes[k] = (byte) entities.get(k);
    }
    int[] list =
        ofNodes
            ? Arrays.stream(members.toArray()).sorted().distinct().toArray()
            : members.toArray();
    return new GroupData(like.name(), like.number(), like.dimension(), list, bytes);
  }
}
