package org.tesserafem.mesh.internal.build;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.tesserafem.mesh.internal.CellBlock;
import org.tesserafem.mesh.internal.CellType;
import org.tesserafem.mesh.internal.GroupData;
import org.tesserafem.mesh.internal.MeshData;

/** Rebuilds a mesh with some nodes replaced by others, and so checks it again. */
public final class NodeMerger {
  private NodeMerger() {}

  /**
   * Returns the mesh with each node replaced by its twin: itself, or an earlier node that stays.
   */
  public static MeshData merge(MeshData mesh, int[] twins) {
    MeshBuilder builder = new MeshBuilder(mesh.labels().origin());
    int[] index = new int[twins.length];
    int kept = 0;
    for (int node = 0; node < twins.length; node++) {
      index[node] = twins[node] == node ? kept++ : index[twins[node]];
      if (twins[node] == node) {
        builder.addNodeTag(mesh.labels().nodeTag().applyAsLong(node));
        double z = mesh.spaceDimension() == 3 ? mesh.coordinate(node, 2) : 0;
        builder.addPosition(mesh.coordinate(node, 0), mesh.coordinate(node, 1), z);
      }
    }
    if (kept == twins.length) {
      return mesh;
    }
    mesh.labels().notes().forEach(builder::note);
    builder.note(MeshBuilder.count(twins.length - kept, "coincident node") + " merged.");
    for (CellBlock block : mesh.blocks()) {
      ElementTable table = builder.table(mesh.dimension(), block.type());
      int[] nodes = new int[table.width];
      for (int cell = block.firstCell(); cell < block.firstCell() + block.cellCount(); cell++) {
        for (int k = 0; k < nodes.length; k++) {
          nodes[k] = index[block.node(cell, k)];
        }
        table.add(mesh.labels().cellTag().applyAsLong(cell), nodes);
      }
    }
    for (GroupData group : mesh.declaredGroups()) {
      GroupDraft draft = builder.addGroup(group.name(), group.number(), group.dimension());
      for (int i = 0; i < group.size(); i++) {
        int member = group.members()[i];
        if (group.dimension() == 0) {
          draft.addNode(index[member]);
          continue;
        }
        CellBlock block = mesh.blocks().get(mesh.blockOf(member));
        ElementTable table = builder.table(mesh.dimension(), block.type());
        int element = member - block.firstCell();
        if (group.dimension() < mesh.dimension()) {
          // As an element, so that a face which both parts list counts once.
          int[] vertices = block.type().shape().entity(group.dimension(), group.entities()[i]);
          Arrays.setAll(vertices, k -> index[block.node(member, vertices[k])]);
          table = builder.table(group.dimension(), faceType(vertices.length));
          element = table.add(0, vertices);
        }
        draft.addElements(table, element, element + 1);
      }
    }
    return builder.build();
  }

  private static @Nullable CellType faceType(int vertices) {
    return vertices == 2 ? null : vertices == 3 ? CellType.TRIANGLE3 : CellType.QUADRILATERAL4;
  }
}
