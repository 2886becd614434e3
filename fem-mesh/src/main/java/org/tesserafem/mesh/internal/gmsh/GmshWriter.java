package org.tesserafem.mesh.internal.gmsh;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntToLongFunction;
import org.tesserafem.base.internal.AtomicFile;
import org.tesserafem.base.internal.IntList;
import org.tesserafem.mesh.internal.BinarySink;
import org.tesserafem.mesh.internal.GroupData;
import org.tesserafem.mesh.internal.GroupLookup;
import org.tesserafem.mesh.internal.MeshData;
import org.tesserafem.mesh.internal.build.TagIndex;

/**
 * Writes binary MSH 4.1, with the mesh's declared groups and, where Gmsh can take them, its tags.
 */
public final class GmshWriter {
  private final MeshData mesh;
  private final Entities entities;
  private final long[] nodeTags;
  private final long[] cellTags;

  private GmshWriter(MeshData mesh) {
    this.mesh = mesh;
    entities = new Entities(mesh);
    nodeTags = usableTags(mesh.labels().nodeTag(), mesh.nodeCount());
    cellTags = usableTags(mesh.labels().cellTag(), mesh.cellCount());
  }

  /** Writes the file whole or not at all. */
  public static void write(MeshData mesh, Path path) {
    GmshWriter writer = new GmshWriter(mesh);
    AtomicFile.write(path, out -> writer.writeTo(new BinarySink(out)));
  }

  /** Returns the tags if they are distinct and positive, else 1, 2, 3 and so on. */
  private static long[] usableTags(IntToLongFunction tag, int count) {
    long[] tags = new long[count];
    TagIndex seen = new TagIndex();
    for (int i = 0; i < count; i++) {
      tags[i] = tag.applyAsLong(i);
      if (tags[i] < 1 || tags[i] > Long.MAX_VALUE / 2 || !seen.add(tags[i])) {
        Arrays.setAll(tags, index -> index + 1L);
        break;
      }
    }
    return tags;
  }

  private void writeTo(BinarySink out) throws IOException {
    out.text("$MeshFormat\n4.1 1 8\n");
    out.int32(1);
    out.text("\n$EndMeshFormat\n" + names() + "$Entities\n");
    writeEntities(out);
    out.text("\n$EndEntities\n$Nodes\n");
    writeNodes(out);
    out.text("\n$EndNodes\n$Elements\n");
    writeElements(out);
    out.text("\n$EndElements\n");
  }

  private String names() {
    List<String> lines = new ArrayList<>();
    for (int g = 0; g < mesh.declaredGroups().size(); g++) {
      GroupData group = mesh.declaredGroups().get(g);
      if (GroupLookup.isNamed(group)) {
        String name = group.name().replace('"', '\'').replace('\n', ' ').replace('\r', ' ');
        lines.add(group.dimension() + " " + entities.number(g) + " \"" + name + "\"\n");
      }
    }
    return lines.isEmpty()
        ? ""
        : "$PhysicalNames\n" + lines.size() + "\n" + String.join("", lines) + "$EndPhysicalNames\n";
  }

  private void writeEntities(BinarySink out) throws IOException {
    long[] counts = new long[4];
    entities.all().forEach(entity -> counts[entity.dimension()]++);
    for (long count : counts) {
      out.int64(count);
    }
    for (Entities.Entity entity : entities.all()) {
      out.int32(entity.tag());
      out.float64s(box(entity), entity.dimension() == 0 ? 3 : 6);
      out.int64(entity.physicals().size());
      for (int physical : entity.physicals()) {
        out.int32(physical);
      }
      if (entity.dimension() > 0) {
        out.int64(0);
      }
    }
  }

  private double[] box(Entities.Entity entity) {
    double[] box = new double[6];
    Arrays.fill(box, 0, 3, Double.POSITIVE_INFINITY);
    Arrays.fill(box, 3, 6, Double.NEGATIVE_INFINITY);
    for (Map.Entry<GmshType, IntList> block : entity.elements().entrySet()) {
      int width = 1 + block.getKey().nodeCount();
      for (int at = 0; at < block.getValue().size(); at++) {
        for (int axis = 0; axis < 3 && at % width > 0; axis++) {
          double coordinate = coordinate(block.getValue().get(at), axis);
          box[axis] = Math.min(box[axis], coordinate);
          box[3 + axis] = Math.max(box[3 + axis], coordinate);
        }
      }
    }
    return box;
  }

  private double coordinate(int node, int axis) {
    return axis < mesh.spaceDimension() ? mesh.coordinate(node, axis) : 0;
  }

  /** All nodes go into one block, which keeps their order. */
  private void writeNodes(BinarySink out) throws IOException {
    writeCounts(out, 1, nodeTags.length, nodeTags, 0);
    writeBlockHeader(out, mesh.dimension(), 1, 0, nodeTags.length);
    for (long tag : nodeTags) {
      out.int64(tag);
    }
    for (int node = 0; node < nodeTags.length; node++) {
      for (int axis = 0; axis < 3; axis++) {
        out.float64(coordinate(node, axis));
      }
    }
  }

  private void writeElements(BinarySink out) throws IOException {
    long blocks = 0;
    long count = 0;
    for (Entities.Entity entity : entities.all()) {
      for (Map.Entry<GmshType, IntList> block : entity.elements().entrySet()) {
        blocks++;
        count += block.getValue().size() / (1 + block.getKey().nodeCount());
      }
    }
    long lastTag = writeCounts(out, blocks, count, cellTags, count - cellTags.length);
    for (Entities.Entity entity : entities.all()) {
      for (Map.Entry<GmshType, IntList> block : entity.elements().entrySet()) {
        IntList rows = block.getValue();
        int width = 1 + block.getKey().nodeCount();
        writeBlockHeader(
            out, entity.dimension(), entity.tag(), block.getKey().code(), rows.size() / width);
        for (int at = 0; at < rows.size(); at++) {
          int index = rows.get(at);
          out.int64(at % width > 0 ? nodeTags[index] : index >= 0 ? cellTags[index] : ++lastTag);
        }
      }
    }
  }

  /** Starts a section whose tags are those given and some more above; returns the highest given. */
  private static long writeCounts(BinarySink out, long blocks, long count, long[] tags, long more)
      throws IOException {
    long highest = Arrays.stream(tags).max().orElse(0);
    out.int64(blocks);
    out.int64(count);
    out.int64(Arrays.stream(tags).min().orElse(0));
    out.int64(highest + more);
    return highest;
  }

  private static void writeBlockHeader(
      BinarySink out, int dimension, int entity, int kind, long count) throws IOException {
    out.int32(dimension);
    out.int32(entity);
    out.int32(kind);
    out.int64(count);
  }
}
