package org.tesserafem.mesh.internal.build;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.tesserafem.base.internal.IntList;
import org.tesserafem.mesh.internal.CellBlock;
import org.tesserafem.mesh.internal.GroupData;
import org.tesserafem.mesh.internal.MeshData;
import org.tesserafem.mesh.internal.geometry.Orientation;

/** A group while its file is being read. Members may come in any order, and more than once. */
public final class GroupDraft {
  private static final int ENTITY_BITS = 4;

  /** Table, element, count of vertices and four vertices. */
  private static final int SIDE = 7;

  private final int number;
  private final int dimension;
  private String name;

  /** Table, first element and end of each run of elements. */
  private final IntList runs = new IntList();

  private final IntList nodes = new IntList();
  private final IntList sides = new IntList();
  private final IntList skins = new IntList();
  private long[] places = {};
  private int size;
  private int lost;

  GroupDraft(String name, int number, int dimension) {
    this.name = name;
    this.number = number;
    this.dimension = dimension;
  }

  public void rename(String newName) {
    name = newName;
  }

  String name() {
    return name;
  }

  int dimension() {
    return dimension;
  }

  /** Adds a table's elements from {@code from} up to but excluding {@code to}. */
  public void addElements(ElementTable table, int from, int to) {
    int end = runs.size();
    if (end > 0 && runs.get(end - 3) == table.id && runs.get(end - 1) == from) {
      runs.set(end - 1, to);
    } else {
      runs.add(table.id);
      runs.add(from);
      runs.add(to);
    }
  }

  public void addNode(int index) {
    nodes.add(index);
  }

  /** Adds the side of an element that has these of its vertices. */
  public void addSide(ElementTable table, int element, int[] vertices) {
    sides.add(table.id);
    sides.add(element);
    sides.add(vertices.length);
    for (int k = 0; k < 4; k++) {
      sides.add(table.nodes[element * table.width + vertices[k % vertices.length]]);
    }
  }

  /** Adds those facets of a cell that turn out to be exterior. */
  public void addExteriorSides(ElementTable table, int element) {
    skins.add(table.id);
    skins.add(element);
  }

  /** Packs a cell or node and an entity so that sorting orders them by both. */
  static long place(int member, int entity) {
    return (long) member << ENTITY_BITS | entity;
  }

  /** Returns how many members {@link #finish} found on no cell. */
  int lost() {
    return lost;
  }

  /** Resolves the members, given the tables' places and each file node's index or -1. */
  GroupData finish(List<ElementTable> tables, int[] nodeIndex, MeshData mesh) {
    for (int run = 0; run < runs.size(); run += 3) {
      long[] placed = tables.get(runs.get(run)).places;
      int count = runs.get(run + 2) - runs.get(run + 1);
      reserve(count);
      System.arraycopy(placed, runs.get(run + 1), places, size, count);
      size += count;
    }
    reserve(nodes.size() + sides.size() / SIDE);
    for (int i = 0; i < nodes.size(); i++) {
      places[size++] = place(nodeIndex[nodes.get(i)], 0);
    }
    for (int side = 0; side < sides.size(); side += SIDE) {
      places[size++] = placeSide(side, tables.get(sides.get(side)), nodeIndex, mesh);
    }
    if (skins.size() > 0) {
      placeSkins(tables, mesh.exterior());
    }
    if (!isAscending(places, size)) {
      Arrays.sort(places, 0, size);
    }
    return distinctMembers(dimension > 0 && dimension < mesh.dimension());
  }

  private void reserve(int more) {
    if (places.length - size < more) {
      places = Arrays.copyOf(places, Math.max(Math.addExact(size, more), IntList.grown(size)));
    }
  }

  private void placeSkins(List<ElementTable> tables, GroupData exterior) {
    BitSet cells = new BitSet();
    for (int at = 0; at < skins.size(); at += 2) {
      cells.set((int) (tables.get(skins.get(at)).places[skins.get(at + 1)] >> ENTITY_BITS));
    }
    reserve(exterior.size());
    for (int i = 0; i < exterior.size(); i++) {
      if (cells.get(exterior.members()[i])) {
        places[size++] = place(exterior.members()[i], exterior.entities()[i]);
      }
    }
  }

  private long placeSide(int side, ElementTable table, int[] nodeIndex, MeshData mesh) {
    long owner = table.places[sides.get(side + 1)];
    if (owner < 0) {
      return -1;
    }
    int cell = (int) (owner >> ENTITY_BITS);
    int[] wanted = new int[sides.get(side + 2)];
    for (int k = 0; k < wanted.length; k++) {
      wanted[k] = nodeIndex[sides.get(side + 3 + k)];
    }
    CellBlock block = mesh.blocks().get(mesh.blockOf(cell));
    int[] found = new int[4];
    for (int entity = 0; entity < block.type().shape().entityCount(dimension); entity++) {
      int[] locals = block.type().shape().entity(dimension, entity);
      Orientation.gather(block, cell, locals, found);
      if (locals.length == wanted.length && VertexSets.same(found, 0, wanted, 0, wanted.length)) {
        return place(cell, entity);
      }
    }
    return -1;
  }

  private static boolean isAscending(long[] values, int count) {
    for (int i = 1; i < count; i++) {
      if (values[i] < values[i - 1]) {
        return false;
      }
    }
    return true;
  }

  private GroupData distinctMembers(boolean withEntities) {
    int[] members = new int[size];
    byte[] entities = new byte[size];
    int count = 0;
    for (int i = 0; i < size; i++) {
      if (places[i] < 0) {
        lost++;
      } else if (i == 0 || places[i] != places[i - 1]) {
        members[count] = (int) (places[i] >> ENTITY_BITS);
        entities[count++] = (byte) (places[i] & ((1 << ENTITY_BITS) - 1));
      }
    }
    places = new long[0];
    return new GroupData(
        name,
        number,
        dimension,
        Arrays.copyOf(members, count),
        Arrays.copyOf(entities, withEntities ? count : 0));
  }
}
