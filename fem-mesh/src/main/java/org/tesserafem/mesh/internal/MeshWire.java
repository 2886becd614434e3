package org.tesserafem.mesh.internal;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToLongFunction;
import org.tesserafem.base.internal.WireReader;
import org.tesserafem.base.internal.WireWriter;

/** Packs a mesh or a piece of one for another process, with its groups, exterior and tags. */
public final class MeshWire {
  private MeshWire() {}

  public static void write(WireWriter out, MeshData mesh) {
    out.putInt(mesh.spaceDimension());
    out.putDoubles(mesh.coordinates());
    out.putList(
        mesh.blocks(),
        block -> {
          out.putString(block.type().name());
          out.putInt(block.firstCell());
          out.putInts(block.nodes());
        });
    out.putList(mesh.declaredGroups(), group -> writeGroup(out, group));
    writeGroup(out, mesh.exterior());
    MeshLabels labels = mesh.labels();
    out.putString(labels.origin());
    out.putLongs(tabulate(labels.nodeTag(), mesh.nodeCount()));
    out.putLongs(tabulate(labels.cellTag(), mesh.cellCount()));
    out.putList(labels.notes(), out::putString);
  }

  public static MeshData read(WireReader in) {
    int spaceDimension = in.getInt();
    double[] coordinates = in.getDoubles();
    List<CellBlock> blocks =
        in.getList(
            () -> new CellBlock(CellType.valueOf(in.getString()), in.getInt(), in.getInts()));
    List<GroupData> groups = in.getList(() -> readGroup(in));
    GroupData exterior = readGroup(in);
    String origin = in.getString();
    long[] nodeTags = in.getLongs();
    long[] cellTags = in.getLongs();
    MeshLabels labels =
        new MeshLabels(
            origin, node -> nodeTags[node], cell -> cellTags[cell], in.getList(in::getString));
    return new MeshData(spaceDimension, coordinates, blocks, groups, labels, mesh -> exterior);
  }

  private static long[] tabulate(IntToLongFunction function, int count) {
    long[] values = new long[count];
    Arrays.setAll(values, function);
    return values;
  }

  private static void writeGroup(WireWriter out, GroupData group) {
    out.putString(group.name());
    out.putInt(group.number());
    out.putInt(group.dimension());
    out.putInts(group.members());
    out.putBytes(group.entities());
  }

  private static GroupData readGroup(WireReader in) {
    return new GroupData(in.getString(), in.getInt(), in.getInt(), in.getInts(), in.getBytes());
  }
}
