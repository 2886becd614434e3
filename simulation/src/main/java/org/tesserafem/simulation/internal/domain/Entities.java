package org.tesserafem.simulation.internal.domain;

import java.util.Arrays;
import java.util.List;
import org.tesserafem.base.internal.IntList;
import org.tesserafem.mesh.CellShape;
import org.tesserafem.mesh.internal.CellType;
import org.tesserafem.mesh.internal.GroupData;
import org.tesserafem.mesh.internal.MeshData;

/** Goes between groups of edges, faces or cells and the mesh nodes on them. */
final class Entities {
  private Entities() {}

  /** Returns the index, in its cell, of one member of a group above dimension 0. */
  static int entity(GroupData group, int member) {
    return group.entities().length == 0 ? 0 : group.entities()[member];
  }

  /** Returns the local nodes of each entity of a dimension, by block. */
  private static int[][][] localNodes(MeshData mesh, int dimension, boolean verticesOnly) {
    int[][][] nodes = new int[mesh.blocks().size()][][];
    for (int block = 0; block < nodes.length; block++) {
      CellType type = mesh.blocks().get(block).type();
      nodes[block] = new int[type.shape().entityCount(dimension)][];
      for (int e = 0; e < nodes[block].length; e++) {
        nodes[block][e] =
            verticesOnly ? type.shape().entity(dimension, e) : type.nodesOn(dimension, e);
      }
    }
    return nodes;
  }

  static void markNodes(MeshData mesh, GroupData group, boolean verticesOnly, boolean[] marks) {
    int[][][] local = localNodes(mesh, group.dimension(), verticesOnly);
    for (int k = 0; k < group.size(); k++) {
      int member = group.members()[k];
      if (group.dimension() == 0) {
        marks[member] = true;
        continue;
      }
      int block = mesh.blockOf(member);
      for (int node : local[block][entity(group, k)]) {
        marks[mesh.blocks().get(block).node(member, node)] = true;
      }
    }
  }

  /** Returns the members of a group whose nodes, or vertices, are all marked. */
  static GroupData covered(MeshData mesh, GroupData group, boolean verticesOnly, boolean[] marks) {
    int[][][] local = localNodes(mesh, group.dimension(), verticesOnly);
    IntList cells = new IntList();
    byte[] entities = new byte[group.size()];
    for (int k = 0; k < group.size(); k++) {
      int cell = group.members()[k];
      int block = mesh.blockOf(cell);
      boolean all = true;
      for (int node : local[block][entity(group, k)]) {
        all &= marks[mesh.blocks().get(block).node(cell, node)];
      }
      if (all) {
        entities[cells.size()] = (byte) entity(group, k);
        cells.add(cell);
      }
    }
    return new GroupData(
        "", 0, group.dimension(), cells.toArray(), Arrays.copyOf(entities, cells.size()));
  }

  /** Returns, for each cell, the set of its facets that are in the groups. */
  static byte[] facetSets(MeshData mesh, List<GroupData> groups) {
    byte[] sets = new byte[mesh.cellCount()];
    for (GroupData group : groups) {
      for (int k = 0; k < group.size(); k++) {
        sets[group.members()[k]] = (byte) (sets[group.members()[k]] | (1 << group.entities()[k]));
      }
    }
    return sets;
  }

  /** Returns the facets of several groups, each once. */
  static GroupData union(MeshData mesh, List<GroupData> groups) {
    if (groups.size() == 1) {
      return groups.get(0);
    }
    byte[] sets = facetSets(mesh, groups);
    IntList cells = new IntList();
    IntList facets = new IntList();
    for (int cell = 0; cell < sets.length; cell++) {
      for (int left = sets[cell]; left != 0; left &= left - 1) {
        cells.add(cell);
        facets.add(Integer.numberOfTrailingZeros(left));
      }
    }
    return group(mesh.dimension() - 1, cells, facets);
  }

  /** Returns the edges of a group of faces, with repeats. */
  static GroupData edgesOf(MeshData mesh, GroupData faces) {
    IntList cells = new IntList();
    IntList edges = new IntList();
    for (int k = 0; k < faces.size(); k++) {
      CellShape shape = mesh.blocks().get(mesh.blockOf(faces.members()[k])).type().shape();
      int face = 0;
      for (int vertex : shape.entity(2, faces.entities()[k])) {
        face |= 1 << vertex;
      }
      for (int edge = 0; edge < shape.entityCount(1); edge++) {
        int[] ends = shape.entity(1, edge);
        if (((face >> ends[0]) & (face >> ends[1]) & 1) == 1) {
          cells.add(faces.members()[k]);
          edges.add(edge);
        }
      }
    }
    return group(1, cells, edges);
  }

  private static GroupData group(int dimension, IntList cells, IntList entities) {
    byte[] bytes = new byte[entities.size()];
    for (int k = 0; k < bytes.length; k++) {
      bytes[k] = (byte) entities.get(k);
    }
    return new GroupData("", 0, dimension, cells.toArray(), bytes);
  }
}
