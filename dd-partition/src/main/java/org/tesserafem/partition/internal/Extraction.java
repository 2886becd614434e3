package org.tesserafem.partition.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntToLongFunction;
import org.tesserafem.base.internal.IntList;
import org.tesserafem.mesh.internal.CellBlock;
import org.tesserafem.mesh.internal.GroupData;
import org.tesserafem.mesh.internal.MeshData;
import org.tesserafem.mesh.internal.MeshLabels;

/** Copies one subdomain's piece out of a whole mesh, renumbered in {@link FrontOrder}. */
final class Extraction {
  private final MeshData whole;
  private final Holdings holdings;
  private final int rank;

  /** The number in the piece of the node in each slot. */
  private final int[] nodeNumber;

  private final int[] cellNumber;

  private Extraction(MeshData whole, Holdings holdings, int rank, FrontOrder order) {
    this.whole = whole;
    this.holdings = holdings;
    this.rank = rank;
    nodeNumber = order.nodeNumbers();
    cellNumber = order.cellNumbers();
  }

  static MeshPiece piece(MeshData whole, Holdings holdings, int rank) {
    List<CellBlock> blocks = blocksBySlot(whole, holdings, rank);
    FrontOrder order =
        new FrontOrder(holdings.nodes(rank).length, holdings.cells(rank).length, blocks);
    return new Extraction(whole, holdings, rank, order).build(blocks);
  }

  /**
   * Copies a piece out of a window on the whole mesh, and keeps no hold on the window's cells.
   *
   * @param window at least the piece's cells and all that touch them, in the order of the whole
   * @param nodes the global number of each of the window's nodes, at least within the piece
   * @param cells the global number of each of its cells
   * @param parts the subdomain of each of its cells
   */
  static MeshPiece piece(MeshData window, long[] nodes, long[] cells, int[] parts, int rank) {
    BitSet present = new BitSet();
    for (int part : parts) {
      present.set(part);
    }
    int[] ranks = present.stream().toArray();
    int[] dense = new int[parts.length];
    for (int cell = 0; cell < parts.length; cell++) {
      dense[cell] = Arrays.binarySearch(ranks, parts[cell]);
    }
    MeshPiece local =
        piece(window, new Holdings(window, dense, ranks.length), Arrays.binarySearch(ranks, rank));
    MeshData mesh = local.mesh();
    IntToLongFunction node = local.globalNode();
    IntToLongFunction cell = local.globalCell();
    return new MeshPiece(
        mesh.with(mesh.declaredGroups(), mesh.labels(), mesh.exterior()),
        index -> nodes[(int) node.applyAsLong(index)],
        index -> cells[(int) cell.applyAsLong(index)],
        Arrays.stream(local.neighbours()).map(k -> ranks[k]).toArray(),
        local.sharedNodes());
  }

  private static List<CellBlock> blocksBySlot(MeshData whole, Holdings holdings, int rank) {
    int[] cells = holdings.cells(rank);
    List<CellBlock> blocks = new ArrayList<>();
    int first = 0;
    for (CellBlock block : whole.blocks()) {
      int found = Arrays.binarySearch(cells, block.firstCell() + block.cellCount());
      int end = found < 0 ? -found - 1 : found;
      int width = block.type().nodeCount();
      int[] nodes = new int[(end - first) * width];
      for (int slot = first; slot < end; slot++) {
        copySlots(block, cells[slot], holdings, rank, nodes, (slot - first) * width);
      }
      blocks.add(new CellBlock(block.type(), first, nodes));
      first = end;
    }
    return blocks;
  }

  private static void copySlots(
      CellBlock block, int cell, Holdings holdings, int rank, int[] into, int at) {
    int[] nodes = block.nodes();
    int width = block.type().nodeCount();
    int first = (cell - block.firstCell()) * width;
    for (int k = 0; k < width; k++) {
      into[at + k] = holdings.nodeSlot(nodes[first + k], rank);
    }
  }

  private MeshPiece build(List<CellBlock> blocksBySlot) {
    int[] globalNode = arrange(holdings.nodes(rank), nodeNumber);
    int[] globalCell = arrange(holdings.cells(rank), cellNumber);
    List<CellBlock> blocks = new ArrayList<>();
    for (CellBlock block : blocksBySlot) {
      blocks.add(renumbered(block));
    }
    List<GroupData> groups = new ArrayList<>();
    for (GroupData group : whole.declaredGroups()) {
      groups.add(restricted(group));
    }
    MeshLabels labels = whole.labels();
    MeshData mesh =
        new MeshData(
            whole.spaceDimension(),
            gather(whole.coordinates(), whole.spaceDimension(), globalNode),
            blocks,
            groups,
            new MeshLabels(
                labels.origin(),
                new Lookup(globalNode, labels.nodeTag()),
                new Lookup(globalCell, labels.cellTag()),
                labels.notes()),
            piece -> restricted(whole.exterior()));
    IntList neighbours = new IntList();
    int[][] shared = sharedNodes(neighbours);
    return new MeshPiece(
        mesh,
        new Lookup(globalNode, null),
        new Lookup(globalCell, null),
        neighbours.toArray(),
        shared);
  }

  private static int[] arrange(int[] values, int[] position) {
    int[] arranged = new int[values.length];
    for (int k = 0; k < values.length; k++) {
      arranged[position[k]] = values[k];
    }
    return arranged;
  }

  private static double[] gather(double[] coordinates, int width, int[] nodes) {
    double[] gathered = new double[nodes.length * width];
    for (int k = 0; k < nodes.length; k++) {
      System.arraycopy(coordinates, nodes[k] * width, gathered, k * width, width);
    }
    return gathered;
  }

  private CellBlock renumbered(CellBlock block) {
    int width = block.type().nodeCount();
    int first = block.firstCell();
    int[] nodes = new int[block.nodes().length];
    for (int k = 0, count = block.cellCount(); k < count; k++) {
      copyNumbers(block.nodes(), k * width, nodes, (cellNumber[first + k] - first) * width, width);
    }
    return new CellBlock(block.type(), first, nodes);
  }

  private void copyNumbers(int[] slots, int from, int[] into, int at, int width) {
    for (int k = 0; k < width; k++) {
      into[at + k] = nodeNumber[slots[from + k]];
    }
  }

  /** Returns the members that this piece holds, ascending. */
  private GroupData restricted(GroupData group) {
    boolean ofNodes = group.dimension() == 0;
    boolean hasEntities = group.entities().length > 0;
    int[] number = ofNodes ? nodeNumber : cellNumber;
    // A bit for each edge or face of a cell, of which there are at most twelve.
    char[] entityBits = new char[number.length];
    int count = 0;
    for (int k = 0; k < group.size(); k++) {
      int member = group.members()[k];
      int slot = ofNodes ? holdings.nodeSlot(member, rank) : holdings.cellSlot(member, rank);
      if (slot >= 0) {
        entityBits[number[slot]] |= (char) (hasEntities ? 1 << group.entities()[k] : 1);
        count++;
      }
    }
    int[] members = new int[count];
    byte[] entities = new byte[count];
    listBits(entityBits, members, entities);
    return new GroupData(
        group.name(),
        group.number(),
        group.dimension(),
        members,
        hasEntities ? entities : group.entities());
  }

  private static void listBits(char[] entityBits, int[] members, byte[] entities) {
    for (int member = 0, at = 0; at < members.length; member++) {
      for (int bits = entityBits[member]; bits != 0; bits &= bits - 1) {
        members[at] = member;
        entities[at++] = (byte) Integer.numberOfTrailingZeros(bits);
      }
    }
  }

  private int[][] sharedNodes(IntList neighbours) {
    long[] sharings = holdings.sharings(rank);
    List<int[]> lists = new ArrayList<>();
    IntList list = new IntList();
    for (int k = 0; k < sharings.length; k++) {
      list.add(nodeNumber[holdings.nodeSlot((int) sharings[k], rank)]);
      if (k + 1 == sharings.length || sharings[k + 1] >> 32 != sharings[k] >> 32) {
        neighbours.add((int) (sharings[k] >> 32));
        lists.add(list.toArray());
        list.clear();
      }
    }
    return lists.toArray(new int[0][]);
  }
}
