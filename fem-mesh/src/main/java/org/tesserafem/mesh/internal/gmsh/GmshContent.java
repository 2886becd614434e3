package org.tesserafem.mesh.internal.gmsh;

import java.util.HashMap;
import java.util.Map;
import org.tesserafem.base.internal.InputScanner;
import org.tesserafem.mesh.internal.NodeOrder;
import org.tesserafem.mesh.internal.build.ElementTable;
import org.tesserafem.mesh.internal.build.GroupDraft;
import org.tesserafem.mesh.internal.build.MeshBuilder;

/** What both versions put into the builder: physical groups, and elements by Gmsh's type code. */
final class GmshContent {
  final MeshBuilder builder;
  private final InputScanner in;
  private final Map<Long, GroupDraft> groups = new HashMap<>();
  private final Map<Integer, Elements> elements = new HashMap<>();

  GmshContent(MeshBuilder builder, InputScanner in) {
    this.builder = builder;
    this.in = in;
  }

  /** Packs a dimension and a tag, which only together identify a group or an entity. */
  static long key(int dimension, int tag) {
    return 4L * tag + dimension;
  }

  /** Returns a physical group. A negative tag, which marks a reversed entity, means the same. */
  GroupDraft group(int dimension, int tag) {
    int number = Math.abs(tag);
    GroupDraft group = groups.get(key(dimension, number));
    if (group == null) {
      group = builder.addGroup(Integer.toString(number), number, dimension);
      groups.put(key(dimension, number), group);
    }
    return group;
  }

  Elements elements(int code) {
    Elements known = elements.get(code);
    if (known == null) {
      GmshType type = GmshType.withCode(code, in);
      ElementTable table = builder.table(type.dimension(), type.cell());
      known = new Elements(table, type.nodeCount(), NodeOrder.inverse(type.ourNodes()));
      elements.put(code, known);
    }
    return known;
  }

  /** Adds the element whose node tags start at {@code first}. */
  void add(Elements kind, long tag, long[] row, int first) {
    int unknown = kind.table.add(tag, row, first, kind.positions, builder.nodeTags());
    if (unknown >= 0) {
      throw in.error(
          "element "
              + tag
              + " uses node "
              + row[unknown]
              + ", which no $Nodes section before it"
              + " defines; write the file again");
    }
  }

  /** Where the elements of one type go, and how many nodes the file lists for each. */
  record Elements(ElementTable table, int nodeCount, int[] positions) {}
}
