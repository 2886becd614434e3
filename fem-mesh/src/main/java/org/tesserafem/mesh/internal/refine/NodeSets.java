package org.tesserafem.mesh.internal.refine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.StringJoiner;
import org.tesserafem.base.internal.IntList;
import org.tesserafem.mesh.CellShape;
import org.tesserafem.mesh.internal.CellBlock;
import org.tesserafem.mesh.internal.CellType;
import org.tesserafem.mesh.internal.GroupData;
import org.tesserafem.mesh.internal.Incidence;
import org.tesserafem.mesh.internal.MeshData;

/**
 * Extends node sets over the coarse edges, faces and cells that they cover. An entity that only
 * cuts across the inside, from boundary nodes to boundary nodes, is not covered: a set that runs
 * round a corner must stay on the boundary.
 *
 * <p>What a set covers goes through the levels as ordinary groups, one per dimension, so that a
 * piece of the mesh comes to the same nodes as the whole.
 */
final class NodeSets {
  private final MeshData coarse;
  private final Incidence nodeToCells;
  private final BitSet boundaryNodes = new BitSet();

  /** For each cell, its exterior facets as a bit set. */
  private final byte[] exteriorFacets;

  private final List<List<Entity>> entitiesByBlock = new ArrayList<>();

  /** An edge, face or volume, with its nodes, vertices and the facets that hold it as bit sets. */
  private record Entity(int dimension, int index, int nodes, int vertices, int facets) {}

  private NodeSets(MeshData coarse) {
    this.coarse = coarse;
    nodeToCells = Incidence.nodeToCells(coarse);
    exteriorFacets = new byte[coarse.cellCount()];
    GroupData exterior = coarse.exterior();
    for (int i = 0; i < exterior.size(); i++) {
      exteriorFacets[exterior.members()[i]] |= (byte) (1 << exterior.entities()[i]);
    }
    markNodes(coarse, exterior, boundaryNodes);
    coarse.blocks().forEach(block -> entitiesByBlock.add(entities(block.type())));
  }

  /** Returns a whole mesh with, after its own groups, those of what each node set covers. */
  static MeshData spread(MeshData coarse) {
    List<GroupData> groups = new ArrayList<>(coarse.declaredGroups());
    NodeSets sets = null;
    for (GroupData group : coarse.declaredGroups()) {
      if (group.dimension() == 0) {
        sets = sets == null ? new NodeSets(coarse) : sets;
        groups.addAll(sets.covered(group.members()));
      }
    }
    return sets == null ? coarse : coarse.with(groups, coarse.labels(), coarse.exterior());
  }

  /** Returns the own groups of a mesh that was spread and refined, with the node sets extended. */
  static List<GroupData> gather(MeshData fine) {
    List<GroupData> all = fine.declaredGroups();
    int next = ownGroups(fine);
    List<GroupData> groups = new ArrayList<>(all.subList(0, next));
    for (int g = 0; g < groups.size(); g++) {
      GroupData group = groups.get(g);
      if (group.dimension() == 0) {
        BitSet nodes = new BitSet();
        Arrays.stream(group.members()).forEach(nodes::set);
        for (int d = 1; d <= fine.dimension(); d++) {
          markNodes(fine, all.get(next++), nodes);
        }
        groups.set(
            g,
            new GroupData(group.name(), group.number(), 0, nodes.stream().toArray(), new byte[0]));
      }
    }
    return groups;
  }

  /** Returns a sentence on the sets that will grow, or none. */
  static List<String> growth(MeshData coarse, int levels) {
    List<GroupData> all = spread(coarse).declaredGroups();
    int next = coarse.declaredGroups().size();
    StringJoiner grown = new StringJoiner(", ");
    for (GroupData group : coarse.declaredGroups()) {
      if (group.dimension() == 0) {
        long added = nodesAdded(coarse, all.subList(next, next + coarse.dimension()), levels);
        next += coarse.dimension();
        if (added > 0) {
          grown.add(
              "'" + group.name() + "' from " + group.size() + " to " + (group.size() + added));
        }
      }
    }
    return grown.length() == 0
        ? List.of()
        : List.of(
            "Refining added nodes to node sets, and so to any force at each node: " + grown + ".");
  }

  private static long nodesAdded(MeshData coarse, List<GroupData> covered, int levels) {
    CellEntities[] byBlock = CellEntities.of(coarse);
    SeenEntities seen = new SeenEntities();
    long added = 0;
    for (GroupData group : covered) {
      for (int k = 0; k < group.size(); k++) {
        int cell = group.members()[k];
        CellBlock block = coarse.blocks().get(coarse.blockOf(cell));
        CellEntities entities = byBlock[coarse.blockOf(cell)];
        int vertices = entities.vertexBits[entities.index(group.dimension(), entity(group, k))];
        int closure = 0;
        for (int e = 0; e < entities.vertexBits.length; e++) {
          closure |= (entities.vertexBits[e] & ~vertices) == 0 ? 1 << e : 0;
        }
        int first = (cell - block.firstCell()) * block.type().nodeCount();
        int unseen = seen.add(entities, closure, block.nodes(), first);
        added += entities.nodesInside(unseen, levels) - entities.nodesInside(unseen, 0);
      }
    }
    return added;
  }

  private static int ownGroups(MeshData spread) {
    int count = spread.declaredGroups().size();
    for (GroupData group : spread.declaredGroups()) {
      count -= group.dimension() == 0 ? spread.dimension() : 0;
    }
    return count;
  }

  private static int entity(GroupData group, int member) {
    return group.entities().length == 0 ? 0 : group.entities()[member];
  }

  private static void markNodes(MeshData mesh, GroupData group, BitSet nodes) {
    int[][][] known = new int[mesh.blocks().size()][CellShape.HEXAHEDRON.entityCount(1)][];
    for (int k = 0; k < group.size(); k++) {
      int cell = group.members()[k];
      CellBlock block = mesh.blocks().get(mesh.blockOf(cell));
      int[][] locals = known[mesh.blockOf(cell)];
      int entity = entity(group, k);
      if (locals[entity] == null) {
        locals[entity] = block.type().nodesOn(group.dimension(), entity);
      }
      for (int local : locals[entity]) {
        nodes.set(block.node(cell, local));
      }
    }
  }

  /** Returns a group for each dimension from 1, without the rims of the entities in it. */
  private List<GroupData> covered(int[] members) {
    BitSet set = new BitSet();
    BitSet cells = new BitSet();
    for (int node : members) {
      set.set(node);
      for (int at = nodeToCells.offsets()[node]; at < nodeToCells.offsets()[node + 1]; at++) {
        cells.set(nodeToCells.targets()[at]);
      }
    }
    IntList[] found = new IntList[coarse.dimension()];
    Arrays.setAll(found, d -> new IntList());
    boolean everything = members.length == coarse.nodeCount();
    cells.stream().forEach(cell -> cover(cell, set, everything, found));
    List<GroupData> groups = new ArrayList<>();
    for (int d = 1; d <= found.length; d++) {
      IntList pairs = found[d - 1];
      int[] holders = new int[pairs.size() / 2];
      Arrays.setAll(holders, k -> pairs.get(2 * k));
      byte[] entities = new byte[d == found.length ? 0 : holders.length];
      for (int k = 0; k < entities.length; k++) {
        entities[k] = (byte) pairs.get(2 * k + 1);
      }
      groups.add(new GroupData("", 0, d, holders, entities));
    }
    return groups;
  }

  private void cover(int cell, BitSet set, boolean everything, IntList[] found) {
    int b = coarse.blockOf(cell);
    CellBlock block = coarse.blocks().get(b);
    int inSet = 0;
    int inside = 0;
    for (int local = 0; local < block.type().nodeCount(); local++) {
      int node = block.node(cell, local);
      inSet |= set.get(node) ? 1 << local : 0;
      inside |= everything || !boundaryNodes.get(node) ? 1 << local : 0;
    }
    int latest = 0;
    for (Entity entity : entitiesByBlock.get(b)) {
      boolean cutsAcross =
          (entity.nodes & inside) == 0 && (entity.facets & exteriorFacets[cell]) == 0;
      if ((entity.nodes & ~inSet) == 0 && !cutsAcross && (entity.vertices & ~latest) != 0) {
        latest = entity.dimension > 1 ? entity.vertices : latest;
        found[entity.dimension - 1].add(cell);
        found[entity.dimension - 1].add(entity.index);
      }
    }
  }

  /** Lists the largest first. */
  private static List<Entity> entities(CellType type) {
    CellShape shape = type.shape();
    int facetDimension = shape.dimension() - 1;
    List<Entity> entities = new ArrayList<>();
    for (int d = shape.dimension(); d >= 1; d--) {
      for (int e = 0; e < shape.entityCount(d); e++) {
        int vertices = Pattern.bits(shape.entity(d, e));
        int facets = 0;
        for (int f = 0; f < shape.entityCount(facetDimension); f++) {
          facets |= (vertices & ~Pattern.bits(shape.entity(facetDimension, f))) == 0 ? 1 << f : 0;
        }
        entities.add(new Entity(d, e, Pattern.bits(type.nodesOn(d, e)), vertices, facets));
      }
    }
    return entities;
  }
}
