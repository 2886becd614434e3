package org.tesserafem.mesh.internal.gmsh;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.tesserafem.base.internal.IntList;
import org.tesserafem.mesh.internal.CellBlock;
import org.tesserafem.mesh.internal.CellType;
import org.tesserafem.mesh.internal.GroupData;
import org.tesserafem.mesh.internal.MeshData;
import org.tesserafem.mesh.internal.NodeOrder;
import org.tesserafem.mesh.internal.build.TagIndex;

/**
 * A mesh cut into Gmsh's entities. Groups may overlap but entities may not, so there is one for
 * each combination of groups that occurs, and one for each node that is in a group.
 */
final class Entities {
  /**
   * An entity: its physical tags, and by type its elements, each a tag and nodes in Gmsh's order.
   */
  record Entity(int dimension, int tag, List<Integer> physicals, Map<GmshType, IntList> elements) {}

  private final MeshData mesh;
  private final int[] numbers;
  private final List<Entity> all = new ArrayList<>();
  private final Map<CellType, int[]> orders = new EnumMap<>(CellType.class);

  /** In the lists of elements a cell's tag is its index, and that of any other element -1. */
  Entities(MeshData mesh) {
    this.mesh = mesh;
    numbers = numberGroups(mesh.declaredGroups());
    for (int dimension = 0; dimension <= mesh.dimension(); dimension++) {
      collect(dimension);
    }
  }

  /** Returns the entities by ascending dimension. */
  List<Entity> all() {
    return all;
  }

  /** Returns the physical tag of a declared group: its own number, if it has one. */
  int number(int group) {
    return numbers[group];
  }

  private static int[] numberGroups(List<GroupData> groups) {
    Set<Integer> taken = new HashSet<>();
    groups.forEach(group -> taken.add(group.number()));
    int[] numbers = new int[groups.size()];
    int free = 0;
    for (int g = 0; g < numbers.length; g++) {
      numbers[g] = groups.get(g).number();
      while (numbers[g] == 0) {
        numbers[g] = taken.add(++free) ? free : 0;
      }
    }
    return numbers;
  }

  private void collect(int dimension) {
    // An item is a node, a cell (in a group or not), or 16 cell + entity for an edge or face.
    TagIndex items = new TagIndex();
    boolean cells = dimension == mesh.dimension();
    IntList combinationOf = new IntList();
    for (int cell = 0; cells && cell < mesh.cellCount(); cell++) {
      items.add(cell);
      combinationOf.add(0);
    }
    List<List<Integer>> combinations = new ArrayList<>(List.of(List.of()));
    for (int g = 0; g < numbers.length; g++) {
      GroupData group = mesh.declaredGroups().get(g);
      Map<Integer, Integer> extended = new HashMap<>();
      for (int i = 0; group.dimension() == dimension && i < group.size(); i++) {
        long key =
            group.entities().length == 0
                ? group.members()[i]
                : 16L * group.members()[i] + group.entities()[i];
        if (items.add(key)) {
          combinationOf.add(0);
        }
        int item = items.indexOf(key);
        int before = combinationOf.get(item);
        if (extended.putIfAbsent(before, combinations.size()) == null) {
          List<Integer> physicals = new ArrayList<>(combinations.get(before));
          physicals.add(numbers[g]);
          combinations.add(physicals);
        }
        combinationOf.set(item, extended.getOrDefault(before, before));
      }
    }
    int before = all.size();
    Map<Integer, Entity> entities = new HashMap<>();
    for (int item = 0; item < items.size(); item++) {
      int combination = combinationOf.get(item);
      Entity entity = dimension == 0 ? null : entities.get(combination);
      if (entity == null) {
        entity =
            new Entity(
                dimension,
                all.size() - before + 1,
                combinations.get(combination),
                new LinkedHashMap<>());
        entities.put(combination, entity);
        all.add(entity);
      }
      addElement(entity, items.tag(item));
    }
  }

  private void addElement(Entity entity, long key) {
    if (entity.dimension == 0) {
      start(entity, 1, -1).add((int) key);
      return;
    }
    boolean isCell = entity.dimension == mesh.dimension();
    int cell = (int) (isCell ? key : key / 16);
    CellBlock block = mesh.blocks().get(mesh.blockOf(cell));
    int[] locals =
        isCell
            ? orders.computeIfAbsent(
                block.type(), t -> GmshType.withNodes(entity.dimension, t.nodeCount()).ourNodes())
            : sideNodes(block.type(), entity.dimension, (int) (key % 16));
    IntList list = start(entity, locals.length, isCell ? cell : -1);
    for (int local : locals) {
      list.add(block.node(cell, local));
    }
  }

  private static IntList start(Entity entity, int nodeCount, int tag) {
    GmshType type = GmshType.withNodes(entity.dimension, nodeCount);
    IntList list = entity.elements.computeIfAbsent(type, unused -> new IntList());
    list.add(tag);
    return list;
  }

  /** Returns the nodes of an edge or face: its vertices, the middles after each, its centre. */
  private static int[] sideNodes(CellType type, int dimension, int entity) {
    int[] vertices = type.shape().entity(dimension, entity);
    int[] nodes = type.nodesOn(dimension, entity);
    int edges = type.order() == 1 ? 0 : dimension == 1 ? 1 : vertices.length;
    for (int k = 0; k < edges; k++) {
      int ends = 1 << vertices[k] | 1 << vertices[(k + 1) % vertices.length];
      nodes[vertices.length + k] = NodeOrder.nodeAmid(type, ends);
    }
    return nodes;
  }
}
