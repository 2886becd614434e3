package org.tesserafem.mesh.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.tesserafem.mesh.Group;
import org.tesserafem.mesh.Mesh;
import org.tesserafem.mesh.MeshSource;

/** A mesh, or a subdomain's piece of one, as primitive arrays that nobody may change. */
public final class MeshData implements Mesh {
  private final int spaceDimension;
  private final double[] coordinates;
  private final List<CellBlock> blocks;
  private final List<GroupData> declaredGroups;
  private final MeshLabels labels;
  private final Function<MeshData, GroupData> findExterior;
  private @Nullable GroupData exterior;

  /**
   * Wraps the arrays, without checking or copying them.
   *
   * @param blocks at least one, and at most one per type; in a piece they may be empty
   * @param findExterior called at most once, when the exterior is first asked for
   */
  public MeshData(
      int spaceDimension,
      double[] coordinates,
      List<CellBlock> blocks,
      List<GroupData> declaredGroups,
      MeshLabels labels,
      Function<MeshData, GroupData> findExterior) {
    this.spaceDimension = spaceDimension;
    this.coordinates = coordinates;
    this.blocks = List.copyOf(blocks);
    this.declaredGroups = List.copyOf(declaredGroups);
    this.labels = labels;
    this.findExterior = findExterior;
  }

  /** Returns the arrays of a source's whole mesh. */
  public static MeshData of(MeshSource source) {
    return (MeshData) source.mesh();
  }

  /** Returns the same nodes and cells with other groups, labels and exterior facets. */
  public MeshData with(List<GroupData> groups, MeshLabels names, GroupData outside) {
    return new MeshData(spaceDimension, coordinates, blocks, groups, names, mesh -> outside);
  }

  @Override
  public int dimension() {
    return blocks.get(0).type().shape().dimension();
  }

  @Override
  public int spaceDimension() {
    return spaceDimension;
  }

  @Override
  public int nodeCount() {
    return coordinates.length / spaceDimension;
  }

  @Override
  public int cellCount() {
    CellBlock last = blocks.get(blocks.size() - 1);
    return last.firstCell() + last.cellCount();
  }

  @Override
  public double coordinate(int node, int axis) {
    return coordinates[node * spaceDimension + Objects.checkIndex(axis, spaceDimension)];
  }

  /** Returns the coordinates of each node in turn. */
  public double[] coordinates() {
    return coordinates;
  }

  public List<CellBlock> blocks() {
    return blocks;
  }

  /** Returns the type of each block. */
  public List<CellType> types() {
    List<CellType> types = new ArrayList<>();
    for (CellBlock block : blocks) {
      types.add(block.type());
    }
    return types;
  }

  /** Returns the position in {@link #blocks} of the block that holds a cell. */
  public int blockOf(int cell) {
    int index = blocks.size() - 1;
    while (cell < blocks.get(index).firstCell()) {
      index--;
    }
    return index;
  }

  public MeshLabels labels() {
    return labels;
  }

  /** Returns the groups of the file or the generator, without the implied boundary. */
  public List<GroupData> declaredGroups() {
    return declaredGroups;
  }

  /** Returns the facets that belong to one cell only; in a piece, to one cell of the whole mesh. */
  public synchronized GroupData exterior() {
    if (exterior == null) {
      exterior = findExterior.apply(this);
    }
    return exterior;
  }

  @Override
  public List<Group> groups() {
    List<Group> groups = new ArrayList<>(declaredGroups);
    if (declaredGroups.stream().noneMatch(g -> g.name().equalsIgnoreCase(GroupData.BOUNDARY))) {
      groups.add(exterior());
    }
    return List.copyOf(groups);
  }
}
