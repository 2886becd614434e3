package org.tesserafem.mesh.internal.refine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.tesserafem.mesh.internal.CellBlock;
import org.tesserafem.mesh.internal.Facets;
import org.tesserafem.mesh.internal.GroupData;
import org.tesserafem.mesh.internal.MeshData;

/** One level of refinement. */
final class Refinement {
  private final MeshData coarse;
  private final int childCount;
  private final Pattern[][] patterns;
  private final byte[] variants;
  private final FineNodes nodes;
  private final List<CellBlock> blocks = new ArrayList<>();

  Refinement(MeshData coarse) {
    this.coarse = coarse;
    childCount = 1 << coarse.dimension();
    patterns = new Pattern[coarse.blocks().size()][];
    variants = new byte[coarse.cellCount()];
    nodes = new FineNodes(coarse);
    for (int b = 0; b < patterns.length; b++) {
      CellBlock block = coarse.blocks().get(b);
      patterns[b] = new Pattern[ChildShapes.variants(block.type().shape())];
      Arrays.setAll(patterns[b], variant -> new Pattern(block.type(), variant));
      int[] children = new int[Math.multiplyExact(block.nodes().length, childCount)];
      int[] scratch = new int[patterns[b][0].points.length];
      for (int cell = 0; cell < block.cellCount(); cell++) {
        cut(block, patterns[b], cell, scratch, children);
      }
      blocks.add(new CellBlock(block.type(), block.firstCell() * childCount, children));
    }
  }

  /** Returns the finer mesh, still with the coarse one's labels and node sets. */
  MeshData result() {
    List<GroupData> groups = new ArrayList<>();
    for (GroupData group : coarse.declaredGroups()) {
      if (group.dimension() == 0) {
        groups.add(group);
      } else {
        groups.add(group.dimension() == coarse.dimension() ? cells(group) : entities(group));
      }
    }
    return new MeshData(
        coarse.spaceDimension(),
        nodes.coordinates(),
        blocks,
        groups,
        coarse.labels(),
        Facets::exterior);
  }

  private void cut(CellBlock block, Pattern[] choices, int cell, int[] pointNodes, int[] children) {
    int first = cell * block.type().nodeCount();
    int variant =
        choices.length == 1 ? 0 : ChildShapes.diagonal(coarse.coordinates(), block.nodes(), first);
    variants[block.firstCell() + cell] = (byte) variant;
    Pattern pattern = choices[variant];
    int interior = (1 << block.type().vertexCount()) - 1;
    for (int p = 0; p < pointNodes.length; p++) {
      Pattern.Point point = pattern.points[p];
      pointNodes[p] = nodes.at(point, point.support() != interior, block.nodes(), first);
    }
    for (int at = 0; at < pattern.childNodes.length; at++) {
      children[first * childCount + at] = pointNodes[pattern.childNodes[at]];
    }
  }

  /** Returns the parts of the coarse mesh's exterior, which in a piece lacks the interfaces. */
  GroupData exterior() {
    return entities(coarse.exterior());
  }

  Pattern pattern(int cell) {
    return patterns[coarse.blockOf(cell)][variants[cell]];
  }

  private GroupData cells(GroupData group) {
    int[] members = new int[group.size() * childCount];
    Arrays.setAll(members, i -> group.members()[i / childCount] * childCount + i % childCount);
    return like(group, members, new byte[0]);
  }

  private GroupData entities(GroupData group) {
    int[] members = new int[group.size() << group.dimension()];
    byte[] entities = new byte[members.length];
    int count = 0;
    for (int i = 0; i < group.size(); i++) {
      int cell = group.members()[i];
      int[] parts = pattern(cell).parts(group.dimension(), group.entities()[i]);
      for (int at = 0; at < parts.length; at += 2) {
        members[count] = cell * childCount + parts[at];
        entities[count++] = (byte) parts[at + 1];
      }
    }
    return like(group, members, entities);
  }

  private static GroupData like(GroupData group, int[] members, byte[] entities) {
    return new GroupData(group.name(), group.number(), group.dimension(), members, entities);
  }
}
