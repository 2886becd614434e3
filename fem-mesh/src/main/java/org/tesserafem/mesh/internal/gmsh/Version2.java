package org.tesserafem.mesh.internal.gmsh;

import org.tesserafem.mesh.internal.MeshLimits;
import org.tesserafem.mesh.internal.build.ElementTable;

/** The sections of version 2.2, in which each element names its own physical group. */
final class Version2 {
  private static final int MAX_TAGS = GmshInput.CHUNK / 2;

  private final GmshInput in;
  private final GmshContent content;
  private final long[] row = new long[GmshInput.CHUNK];
  private final double[] position = new double[3];

  Version2(GmshInput in, GmshContent content) {
    this.in = in;
    this.content = content;
  }

  /** Reads a section if it is one of ours. */
  boolean read(String section) {
    switch (section) {
      case "$Nodes" -> readNodes(false);
      case "$ParametricNodes" -> readNodes(true);
      case "$Elements" -> readElements();
      default -> {
        return false;
      }
    }
    return true;
  }

  private void readNodes(boolean parametric) {
    for (int left = in.nextTextCount("a count of nodes", MeshLimits.MAX_NODES); left > 0; left--) {
      readNode(parametric);
    }
  }

  private void readNode(boolean parametric) {
    in.startRow();
    content.builder.addNodeTag(
        in.isBinary() ? in.nextInt("a node tag") : in.nextSize("a node tag"));
    in.doubles(position, 3, "a coordinate");
    content.builder.addPosition(position[0], position[1], position[2]);
    if (parametric) {
      int dimension = in.nextInt("a dimension", 0, 3);
      in.nextInt("an entity tag");
      in.skipDoubles(dimension % 3, "a parametric coordinate");
    }
    in.endRow();
  }

  private void readElements() {
    int left = in.nextTextCount("a count of elements", MeshLimits.MAX_ARRAY);
    while (left > 0) {
      left -= in.isBinary() ? readBinaryRun(left) : readLine();
    }
  }

  private int readLine() {
    in.startRow();
    long tag = in.text.nextLong("an element tag");
    GmshContent.Elements kind =
        content.elements(in.text.nextInt("an element type", 0, Integer.MAX_VALUE));
    int tags = in.text.nextInt("a count of tags", 0, MAX_TAGS);
    in.integers(row, tags + kind.nodeCount(), Integer.BYTES, "an element's tag or node");
    in.endRow();
    add(kind, tag, 0, tags);
    return 1;
  }

  private int readBinaryRun(int left) {
    GmshContent.Elements kind = content.elements(in.nextInt("an element type"));
    int count = in.nextInt("a count of elements", 0, left);
    int tags = in.nextInt("a count of tags", 0, MAX_TAGS);
    for (int i = 0; i < count; i++) {
      in.integers(row, 1 + tags + kind.nodeCount(), Integer.BYTES, "an element");
      add(kind, row[0], 1, tags);
    }
    return count;
  }

  private void add(GmshContent.Elements kind, long tag, int firstTag, int tags) {
    content.add(kind, tag, row, firstTag + tags);
    long physical = tags == 0 ? 0 : row[firstTag];
    if (Math.abs(physical) > Integer.MAX_VALUE) {
      throw in.text.error("the physical tag " + physical + " is too large; renumber that group");
    }
    if (physical != 0) {
      ElementTable table = kind.table();
      content
          .group(table.dimension(), (int) physical)
          .addElements(table, table.size() - 1, table.size());
    }
  }
}
