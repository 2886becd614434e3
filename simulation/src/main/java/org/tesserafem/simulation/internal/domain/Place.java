package org.tesserafem.simulation.internal.domain;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.tesserafem.assembly.form.Value;
import org.tesserafem.assembly.internal.element.Placement;
import org.tesserafem.assembly.internal.form.DeclaredField;
import org.tesserafem.assembly.internal.space.Interpolation;
import org.tesserafem.assembly.internal.space.Layout;
import org.tesserafem.assembly.internal.space.Marks;
import org.tesserafem.base.InputException;
import org.tesserafem.mesh.internal.CellBlock;
import org.tesserafem.mesh.internal.GroupData;
import org.tesserafem.mesh.internal.MeshData;
import org.tesserafem.simulation.internal.spec.Entry;

/** What one boundary entry selects, in each of the forms that its keys need. All is collective. */
final class Place {
  private final Subdomain domain;
  private final MeshData mesh;
  private final Selector selector;
  private final Entry entry;
  private final List<GroupData> groups;
  private final Map<Integer, int[]> matrixNodes = new HashMap<>();

  Place(Subdomain domain, Entry entry) {
    this.domain = domain;
    this.entry = entry;
    mesh = domain.mesh();
    selector = new Selector(domain);
    groups = selector.boundary(entry);
  }

  Entry entry() {
    return entry;
  }

  /** Returns the facets; a set of nodes stands for the exterior facets that it covers. */
  GroupData facets(String key) {
    List<GroupData> all = new ArrayList<>();
    for (GroupData group : groups) {
      GroupData facets =
          group.dimension() == 0
              ? Entities.covered(mesh, mesh.exterior(), true, marks(group))
              : group;
      if (facets.dimension() != mesh.dimension() - 1
          || !domain.communicator().any(facets.size() > 0)) {
        String kind = mesh.dimension() == 3 ? "faces" : "edges";
        throw selector.selectsNothing(
            entry,
            "no "
                + kind
                + (group.name().isEmpty() ? "" : " in '" + group.name() + "'")
                + ", and '"
                + key
                + "' acts on "
                + kind);
      }
      all.add(facets);
    }
    return Entities.union(mesh, all);
  }

  /** Tells whether the entry names groups of cells, and no others. */
  boolean namesCells() {
    for (GroupData group : groups) {
      if (group.dimension() != mesh.dimension()) {
        return false;
      }
    }
    return true;
  }

  /** Marks the cells; a condition or a set of nodes stands for those whose vertices it covers. */
  boolean[] cells(String key) {
    GroupData all =
        new GroupData("", 0, mesh.dimension(), Interpolation.range(mesh.cellCount()), new byte[0]);
    boolean[] cells = new boolean[mesh.cellCount()];
    Value where = entry.where();
    for (GroupData group : groups) {
      GroupData chosen = group;
      if (where != null || group.dimension() == 0) {
        boolean[] nodes =
            where == null ? marks(group) : selector.meets(entry, where, mesh.coordinates());
        chosen = Entities.covered(mesh, all, true, nodes);
      }
      if (chosen.dimension() != mesh.dimension() || !domain.communicator().any(chosen.size() > 0)) {
        String within = group.name().isEmpty() ? "" : " in '" + group.name() + "'";
        throw selector.selectsNothing(
            entry, "no whole cell" + within + ", and '" + key + "' acts on cells");
      }
      for (int cell : chosen.members()) {
        cells[cell] = true;
      }
    }
    return cells;
  }

  /** Refuses facets that have a cell on both sides. */
  void requireExterior(GroupData facets, String key) {
    byte[] exterior = Entities.facetSets(mesh, List.of(mesh.exterior()));
    for (int k = 0; k < facets.size(); k++) {
      int cell = facets.members()[k];
      if (((exterior[cell] >> facets.entities()[k]) & 1) == 0) {
        throw new InputException(
            entry.origin()
                + ": '"
                + entry.place()
                + "' passes between cells, as at cell "
                + mesh.labels().cellTag().applyAsLong(cell)
                + ", so '"
                + key
                + "' has no side to act from; give the load by its components");
      }
    }
  }

  private boolean[] marks(GroupData group) {
    boolean[] marks = new boolean[mesh.nodeCount()];
    Entities.markNodes(mesh, group, false, marks);
    return marks;
  }

  /** Marks the selected mesh nodes, each in one subdomain only. */
  boolean[] ownedMeshNodes() {
    boolean[] marks = new boolean[mesh.nodeCount()];
    for (GroupData group : groups) {
      Entities.markNodes(mesh, group, false, marks);
    }
    domain.shareMeshMarks(marks);
    boolean[] foreign = selector.foreignNodes();
    boolean any = false;
    for (int node = 0; node < marks.length; node++) {
      marks[node] &= !foreign[node];
      any |= marks[node];
    }
    if (!domain.communicator().any(any)) {
      throw selector.selectsNothing(entry, "no node");
    }
    return marks;
  }

  /** Returns the selected matrix nodes of a channel, in every subdomain that holds them. */
  int[] matrixNodes(int channel) {
    return matrixNodes.computeIfAbsent(channel, this::findMatrixNodes);
  }

  private int[] findMatrixNodes(int channel) {
    boolean[] marks = new boolean[domain.space().nodeCount()];
    Value where = entry.where();
    for (GroupData group : groups) {
      if (group.dimension() > 0) {
        markOn(group, channel, marks);
      } else if (where == null) {
        markAtNodes(marks(group), channel, marks);
      } else {
        marks = selector.meets(entry, where, domain.space().positions());
        for (int node = 0; node < marks.length; node++) {
          marks[node] &= domain.space().unknown(node, channel) >= 0;
        }
      }
    }
    domain.shareMatrixMarks(marks);
    int[] nodes = Marks.list(marks);
    if (!domain.communicator().any(nodes.length > 0)) {
      DeclaredField field = domain.form().fieldOf(channel);
      throw selector.selectsNothing(
          entry,
          field.isContinuous()
              ? "nothing"
              : "no place where the element '" + field.element() + "' has an unknown");
    }
    return nodes;
  }

  private void markOn(GroupData group, int channel, boolean[] marks) {
    Layout layout = domain.layout();
    for (int block = 0; block < mesh.blocks().size(); block++) {
      CellBlock cells = mesh.blocks().get(block);
      int[][] unknowns = new int[cells.type().shape().entityCount(group.dimension())][];
      for (int e = 0; e < unknowns.length; e++) {
        unknowns[e] = layout.placement(channel, block).unknownsOn(group.dimension(), e);
      }
      int[] table = domain.space().table(block);
      int width = layout.width(block);
      int column = layout.column(channel, block);
      int count = cells.cellCount();
      for (int k = 0; k < group.size(); k++) {
        int cell = group.members()[k] - cells.firstCell();
        if (cell >= 0 && cell < count) {
          mark(table, cell * width + column, unknowns[Entities.entity(group, k)], marks);
        }
      }
    }
  }

  private static void mark(int[] table, int first, int[] unknowns, boolean[] marks) {
    for (int unknown : unknowns) {
      marks[table[first + unknown]] = true;
    }
  }

  /**
   * An element richer than the mesh has unknowns between the nodes. A set of nodes takes in those
   * on the cells, exterior facets and exterior edges that it covers; else a support would leak.
   */
  private void markAtNodes(boolean[] selected, int channel, boolean[] marks) {
    Layout layout = domain.layout();
    boolean between = false;
    for (int block = 0; block < mesh.blocks().size(); block++) {
      CellBlock cells = mesh.blocks().get(block);
      Placement placement = layout.placement(channel, block);
      int width = layout.width(block);
      for (int a = 0; a < placement.size(); a++) {
        int node = placement.nodeAt(a, cells.type());
        int column = layout.column(channel, block) + a;
        between |= node < 0;
        for (int cell = 0; node >= 0 && cell < cells.cellCount(); cell++) {
          marks[domain.space().table(block)[cell * width + column]] |=
              selected[cells.node(cells.firstCell() + cell, node)];
        }
      }
    }
    if (between) {
      GroupData all =
          new GroupData(
              "", 0, mesh.dimension(), Interpolation.range(mesh.cellCount()), new byte[0]);
      GroupData edges =
          mesh.dimension() == 3 ? Entities.edgesOf(mesh, mesh.exterior()) : mesh.exterior();
      for (GroupData candidates : List.of(all, mesh.exterior(), edges)) {
        markOn(Entities.covered(mesh, candidates, false, selected), channel, marks);
      }
    }
  }
}
