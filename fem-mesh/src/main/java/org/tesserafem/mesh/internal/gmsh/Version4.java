package org.tesserafem.mesh.internal.gmsh;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.tesserafem.mesh.internal.MeshLimits;
import org.tesserafem.mesh.internal.build.ElementTable;
import org.tesserafem.mesh.internal.build.GroupDraft;

/** The sections of version 4.1, in which elements belong to entities and entities to groups. */
final class Version4 {
  private static final int ANY = MeshLimits.MAX_ARRAY;

  private final GmshInput in;
  private final GmshContent content;
  private final Map<Long, List<GroupDraft>> groupsOfEntity = new HashMap<>();
  private final List<Run> runs = new ArrayList<>();
  private final Set<Integer> partitions = new HashSet<>();
  private final long[] integers = new long[GmshInput.CHUNK];
  private final double[] doubles = new double[GmshInput.CHUNK];
  private boolean hasVolumes;

  Version4(GmshInput in, GmshContent content) {
    this.in = in;
    this.content = content;
  }

  /** Reads a section if it is one of ours. */
  boolean read(String section) {
    switch (section) {
      case "$Entities" -> readEntities(false);
      case "$PartitionedEntities" -> readPartitionedEntities();
      case "$Nodes" -> readBlocks(true);
      case "$Elements" -> readBlocks(false);
      default -> {
        return false;
      }
    }
    return true;
  }

  /** Puts the elements into their entities' groups. */
  void finish() {
    for (Run run : runs) {
      for (GroupDraft group : groupsOfEntity.getOrDefault(run.entity, List.of())) {
        group.addElements(run.table, run.from, run.to);
      }
    }
    if (hasVolumes && content.builder.dimension() == 2) {
      content.builder.note(
          "The model has volumes but the file only surface cells; for a solid, mesh in 3D and give"
              + " the volumes a physical group.");
    }
  }

  private void readPartitionedEntities() {
    int count = in.nextCount("a count of partitions", ANY);
    for (int left = in.nextCount("a count of ghost entities", ANY); left > 0; left--) {
      in.nextInt("a ghost entity's tag");
      in.nextInt("a partition");
    }
    readEntities(true);
    if (count > 1 && partitions.size() == 1) {
      throw in.text.error(
          "the file holds one of "
              + count
              + " partitions; save the mesh whole, with"
              + " Mesh.PartitionSplitMeshFiles = 0");
    }
  }

  private void readEntities(boolean partitioned) {
    int[] counts = new int[4];
    for (int dimension = 0; dimension < counts.length; dimension++) {
      counts[dimension] = in.nextCount("a count of entities", ANY);
    }
    hasVolumes |= counts[3] > 0;
    for (int dimension = 0; dimension < counts.length; dimension++) {
      for (int left = counts[dimension]; left > 0; left--) {
        readEntity(dimension, partitioned);
      }
    }
  }

  private void readEntity(int dimension, boolean partitioned) {
    in.startRow();
    int tag = in.nextInt("an entity tag");
    // A cut between partitions repeats the physical tags of the entity that it cuts.
    boolean cut = false;
    if (partitioned) {
      cut = in.nextInt("a parent's dimension") != dimension;
      in.nextInt("a parent's tag");
      int count = in.nextCount("a count of partitions", ANY);
      for (int i = 0; i < count; i++) {
        int partition = in.nextInt("a partition");
        if (count == 1) {
          partitions.add(partition);
        }
      }
    }
    in.skipDoubles(dimension == 0 ? 3 : 6, "a bounding box");
    List<GroupDraft> groups = new ArrayList<>();
    for (int left = in.nextCount("a count of physical tags", ANY); left > 0; left--) {
      int physical = in.nextInt("a physical tag");
      if (physical != 0 && !cut) {
        groups.add(content.group(dimension, physical));
      }
    }
    groupsOfEntity.put(GmshContent.key(dimension, tag), groups);
    for (int left = dimension == 0 ? 0 : in.nextCount("a count of bounding entities", ANY);
        left > 0;
        left--) {
      in.nextInt("a bounding entity");
    }
  }

  private void readBlocks(boolean nodes) {
    String what = nodes ? "a count of nodes" : "a count of elements";
    int blocks = in.nextCount("a count of blocks", ANY);
    int total = in.nextCount(what, nodes ? MeshLimits.MAX_NODES : ANY);
    in.nextSize("the lowest tag");
    in.nextSize("the highest tag");
    long found = 0;
    for (; blocks > 0; blocks--) {
      in.startRow();
      int dimension = in.nextInt("an entity's dimension", 0, 3);
      int entity = in.nextInt("an entity tag");
      int kind = nodes ? in.nextInt("a parametric flag", 0, 1) : in.nextInt("an element type");
      int count = in.nextCount(what, ANY);
      found += count;
      if (found > total) {
        break;
      }
      if (nodes) {
        readNodes(count, 3 + kind * dimension);
      } else {
        readElements(content.elements(kind), entity, count);
      }
    }
    if (found != total) {
      throw in.text.error(
          "the section announces "
              + total
              + (nodes ? " nodes" : " elements")
              + ", but its blocks hold "
              + (found > total ? "more" : found)
              + "; write the file again");
    }
  }

  private void readNodes(int count, int width) {
    for (int left = count; left > 0; ) {
      left -= readNodeTags(in.rowsAtOnce(1, left));
    }
    for (int left = count; left > 0; ) {
      left -= readPositions(in.rowsAtOnce(width, left), width);
    }
  }

  private int readNodeTags(int rows) {
    in.startRow();
    in.integers(integers, rows, in.sizeBytes(), "a node tag");
    for (int i = 0; i < rows; i++) {
      content.builder.addNodeTag(integers[i]);
    }
    return rows;
  }

  private int readPositions(int rows, int width) {
    in.startRow();
    in.doubles(doubles, rows * width, "a coordinate");
    in.endRow();
    for (int at = 0; at < rows * width; at += width) {
      content.builder.addPosition(doubles[at], doubles[at + 1], doubles[at + 2]);
    }
    return rows;
  }

  private void readElements(GmshContent.Elements kind, int entity, int count) {
    ElementTable table = kind.table();
    int from = table.size();
    for (int left = count; left > 0; ) {
      left -= readElementRows(kind, in.rowsAtOnce(1 + kind.nodeCount(), left));
    }
    runs.add(new Run(GmshContent.key(table.dimension(), entity), table, from, table.size()));
  }

  private int readElementRows(GmshContent.Elements kind, int rows) {
    int width = 1 + kind.nodeCount();
    in.startRow();
    in.integers(integers, rows * width, in.sizeBytes(), "an element's tag or node");
    in.endRow();
    for (int at = 0; at < rows * width; at += width) {
      content.add(kind, integers[at], integers, at + 1);
    }
    return rows;
  }

  private record Run(long entity, ElementTable table, int from, int to) {}
}
