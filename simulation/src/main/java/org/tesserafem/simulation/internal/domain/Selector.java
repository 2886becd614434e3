package org.tesserafem.simulation.internal.domain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tesserafem.assembly.form.Value;
import org.tesserafem.assembly.internal.lanes.Lanes;
import org.tesserafem.assembly.internal.quadrature.Points;
import org.tesserafem.assembly.internal.space.Interpolation;
import org.tesserafem.assembly.internal.space.Marks;
import org.tesserafem.base.InputException;
import org.tesserafem.mesh.Group;
import org.tesserafem.mesh.internal.CellBlock;
import org.tesserafem.mesh.internal.GroupData;
import org.tesserafem.mesh.internal.GroupLookup;
import org.tesserafem.mesh.internal.MeshData;
import org.tesserafem.partition.internal.MeshPiece;
import org.tesserafem.simulation.internal.spec.Entry;

/** Finds what the {@code on} or {@code where} of an entry selects. Every call is collective. */
final class Selector {
  private final Subdomain domain;
  private final MeshData mesh;

  private record Summed(String name, int dimension, int size) implements Group {}

  Selector(Subdomain domain) {
    this.domain = domain;
    mesh = domain.mesh();
  }

  /** Returns the cells of a region, or null for all. */
  boolean @Nullable [] cells(Entry region) {
    Value where = region.where();
    if (where == null && region.groups().isEmpty()) {
      return null;
    }
    boolean[] cells =
        where == null ? new boolean[mesh.cellCount()] : meets(region, where, centres());
    for (String name : region.groups()) {
      boolean found = false;
      for (GroupData group : find(region, name)) {
        for (int k = 0; group.dimension() == mesh.dimension() && k < group.size(); k++) {
          cells[group.members()[k]] = true;
          found = true;
        }
      }
      if (!domain.communicator().any(found)) {
        throw new InputException(
            region.origin()
                + ": the group '"
                + name
                + "' has no cells; a region needs a group of dimension "
                + mesh.dimension()
                + ". The groups: "
                + GroupLookup.describe(allGroups()));
      }
    }
    if (!domain.communicator().any(Marks.list(cells).length > 0)) {
      throw selectsNothing(region, "the centre of no cell");
    }
    return cells;
  }

  private double[] centres() {
    int dimension = mesh.spaceDimension();
    double[] centres = new double[mesh.cellCount() * dimension];
    for (CellBlock block : mesh.blocks()) {
      int vertices = block.type().vertexCount();
      for (int cell = block.firstCell(); cell < block.firstCell() + block.cellCount(); cell++) {
        for (int k = 0; k < vertices * dimension; k++) {
          centres[cell * dimension + k % dimension] +=
              mesh.coordinate(block.node(cell, k / dimension), k % dimension) / vertices;
        }
      }
    }
    return centres;
  }

  /** Returns the groups of a boundary entry; a condition yields facets, or else nodes. */
  List<GroupData> boundary(Entry entry) {
    Value where = entry.where();
    if (where == null) {
      List<GroupData> groups = new ArrayList<>();
      for (String name : entry.groups()) {
        groups.addAll(lowerDimensional(entry, name));
      }
      return groups;
    }
    boolean[] vertices = new boolean[mesh.nodeCount()];
    Entities.markNodes(mesh, mesh.exterior(), true, vertices);
    int[] candidates = Marks.list(vertices);
    double[] values = evaluate(entry, where, mesh.coordinates(), candidates);
    for (int k = 0; k < candidates.length; k++) {
      vertices[candidates[k]] = values[k] != 0;
    }
    GroupData facets = Entities.covered(mesh, mesh.exterior(), true, vertices);
    if (domain.communicator().any(facets.size() > 0)) {
      warnOfStrays(entry, vertices, facets);
      return List.of(facets);
    }
    return List.of(
        new GroupData("", 0, 0, Marks.list(meets(entry, where, mesh.coordinates())), new byte[0]));
  }

  /** A condition that finds facets drops the lone points that it also names. */
  private void warnOfStrays(Entry entry, boolean[] meeting, GroupData facets) {
    boolean[] taken = new boolean[meeting.length];
    Entities.markNodes(mesh, facets, true, taken);
    int[] neighbours = domain.piece().neighbours();
    int[][] shared = domain.piece().sharedNodes();
    for (int n = 0; n < neighbours.length; n++) {
      int[] flags = new int[shared[n].length];
      for (int k = 0; k < flags.length; k++) {
        flags[k] = taken[shared[n][k]] ? 1 : 0;
      }
      domain.communicator().send(neighbours[n], flags);
    }
    for (int n = 0; n < neighbours.length; n++) {
      int[] flags = domain.communicator().receive(neighbours[n], int[].class);
      for (int k = 0; k < flags.length; k++) {
        taken[shared[n][k]] |= flags[k] != 0;
      }
    }
    boolean stray = false;
    for (int node = 0; node < meeting.length; node++) {
      stray |= meeting[node] && !taken[node];
    }
    if (domain.communicator().any(stray)) {
      domain
          .remarks()
          .warn(
              entry.origin()
                  + ": 'where' selects boundary facets, and so leaves out nodes that meet it but"
                  + " lie on none of them; give such points or lines an entry of their own");
    }
  }

  /** A file may give one name or number to several dimensions; a boundary means its facets. */
  private List<GroupData> lowerDimensional(Entry entry, String name) {
    List<GroupData> found = find(entry, name);
    Set<Integer> lower = new HashSet<>();
    for (GroupData group : found) {
      if (group.dimension() < mesh.dimension()) {
        lower.add(group.dimension());
      }
    }
    int dimension = lower.isEmpty() ? mesh.dimension() : Collections.max(lower);
    if (lower.size() > 1) {
      domain
          .remarks()
          .warn(
              entry.origin()
                  + ": '"
                  + name
                  + "' stands for groups of several dimensions; that of dimension "
                  + dimension
                  + " is taken");
    }
    List<GroupData> chosen = new ArrayList<>();
    int size = 0;
    for (GroupData group : found) {
      if (group.dimension() == dimension) {
        chosen.add(group);
        size += group.size();
      }
    }
    if (!domain.communicator().any(size > 0)) {
      throw new InputException(
          entry.origin()
              + ": the group '"
              + name
              + "' is empty. The groups: "
              + GroupLookup.describe(allGroups()));
    }
    return chosen;
  }

  private List<GroupData> find(Entry entry, String name) {
    List<GroupData> found = GroupLookup.find(mesh, name);
    if (found.isEmpty()) {
      throw new InputException(
          entry.origin() + ": " + GroupLookup.unknown(mesh.labels().origin(), allGroups(), name));
    }
    return found;
  }

  private List<Group> allGroups() {
    boolean[] foreign = foreignNodes();
    List<Group> summed = new ArrayList<>();
    for (Group group : mesh.groups()) {
      int size = group.size();
      for (int k = 0; group.dimension() == 0 && k < group.size(); k++) {
        size -= foreign[((GroupData) group).members()[k]] ? 1 : 0;
      }
      summed.add(
          new Summed(group.name(), group.dimension(), (int) domain.communicator().sum(size)));
    }
    return summed;
  }

  /** Marks the mesh nodes that a lower subdomain holds too. */
  boolean[] foreignNodes() {
    MeshPiece piece = domain.piece();
    boolean[] foreign = new boolean[mesh.nodeCount()];
    for (int n = 0; n < piece.neighbours().length; n++) {
      for (int node : piece.sharedNodes()[n]) {
        foreign[node] |= piece.neighbours()[n] < domain.communicator().rank();
      }
    }
    return foreign;
  }

  /** Tells which of the points meet an entry's condition. */
  boolean[] meets(Entry entry, Value where, double[] coordinates) {
    double[] values =
        evaluate(
            entry,
            where,
            coordinates,
            Interpolation.range(coordinates.length / mesh.spaceDimension()));
    boolean[] met = new boolean[values.length];
    for (int k = 0; k < met.length; k++) {
      met[k] = values[k] != 0;
    }
    return met;
  }

  private double[] evaluate(Entry entry, Value where, double[] coordinates, int[] points) {
    int dimension = mesh.spaceDimension();
    double[] values =
        Interpolation.atPoints(coordinates, dimension, points, new double[3], where, 0);
    int bad = Lanes.firstNotFinite(values, values.length);
    if (bad >= 0) {
      double[] position =
          Arrays.copyOfRange(coordinates, points[bad] * dimension, (points[bad] + 1) * dimension);
      throw new InputException(
          entry.origin()
              + ": 'where' is undefined at "
              + Points.show(position)
              + "; make it hold or fail everywhere");
    }
    return values;
  }

  InputException selectsNothing(Entry entry, String what) {
    double[] box = Bounds.of(domain);
    int dimension = mesh.spaceDimension();
    return new InputException(
        entry.origin()
            + ": '"
            + entry.place()
            + "' selects "
            + what
            + ". The mesh spans "
            + Points.show(Arrays.copyOf(box, dimension))
            + " to "
            + Points.show(Arrays.copyOfRange(box, 3, 3 + dimension))
            + "; a condition must allow for rounding, as in abs(x - 1) < 1e-9. The groups: "
            + GroupLookup.describe(allGroups()));
  }
}
