package org.tesserafem.mesh.internal.vtk;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.tesserafem.mesh.internal.CellBlock;
import org.tesserafem.mesh.internal.GroupData;
import org.tesserafem.mesh.internal.MeshData;

/** Shows a mesh's groups in a VTU file, as arrays that are 1 on a group and 0 elsewhere. */
public final class GroupArrays {
  /** Each array is as long as the mesh, and some files have thousands of groups. */
  private static final int MOST = 100;

  private GroupArrays() {}

  /** Returns a file with a cell array for each group of cells, and a point array for each other. */
  public static VtuFile file(MeshData mesh) {
    VtuFile file = new VtuFile(mesh);
    Set<String> names = new HashSet<>();
    List<GroupData> groups = mesh.declaredGroups();
    for (GroupData group : groups.subList(0, Math.min(MOST, groups.size()))) {
      String name = "group " + group.name();
      for (int copy = 2; !names.add(name); copy++) {
        name = "group " + group.name() + " (" + copy + ")";
      }
      if (group.dimension() == mesh.dimension()) {
        file.cellArray(name, marks(mesh, group, mesh.cellCount()));
      } else {
        file.pointArray(name, marks(mesh, group, mesh.nodeCount()));
      }
    }
    return file;
  }

  private static int[] marks(MeshData mesh, GroupData group, int length) {
    int[] marks = new int[length];
    for (int i = 0; i < group.size(); i++) {
      int member = group.members()[i];
      if (group.entities().length == 0) {
        marks[member] = 1;
        continue;
      }
      CellBlock block = mesh.blocks().get(mesh.blockOf(member));
      for (int local : block.type().nodesOn(group.dimension(), group.entities()[i])) {
        marks[block.node(member, local)] = 1;
      }
    }
    return marks;
  }
}
