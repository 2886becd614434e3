package org.tesserafem.mesh.internal.vtk;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToLongFunction;
import org.tesserafem.base.internal.AtomicFile;
import org.tesserafem.mesh.internal.BinarySink;
import org.tesserafem.mesh.internal.CellBlock;
import org.tesserafem.mesh.internal.MeshData;

/**
 * A mesh and arrays on it, to be written as an unstructured grid with raw appended data. The file
 * also gets the arrays {@code node_tag} and {@code cell_tag}. Arrays are not copied.
 */
public final class VtuFile {
  /** Nodes or cells converted at a time. */
  private static final int CHUNK = 512;

  private final MeshData mesh;
  private final List<DataArray> pointArrays = new ArrayList<>();
  private final List<DataArray> cellArrays = new ArrayList<>();
  private boolean piece;

  public VtuFile(MeshData mesh) {
    this.mesh = mesh;
  }

  /** Adds the named components of each node in turn; with no names, one value a node. */
  public VtuFile pointArray(String name, double[] values, String... components) {
    pointArrays.add(doubles(name, values, mesh.nodeCount(), List.of(components)));
    return this;
  }

  public VtuFile pointArray(String name, int[] values) {
    pointArrays.add(integers(name, values, mesh.nodeCount()));
    return this;
  }

  /** Adds the named components of each cell in turn; with no names, one value a cell. */
  public VtuFile cellArray(String name, double[] values, String... components) {
    cellArrays.add(doubles(name, values, mesh.cellCount(), List.of(components)));
    return this;
  }

  public VtuFile cellArray(String name, int[] values) {
    cellArrays.add(integers(name, values, mesh.cellCount()));
    return this;
  }

  /** Makes the tags 64-bit whatever their size, as all pieces of one grid must agree on a type. */
  public VtuFile asPiece() {
    piece = true;
    return this;
  }

  /** Returns what {@link #writeIndex} must say of pieces that have this one's arrays. */
  public String declarations() {
    StringBuilder xml = new StringBuilder();
    for (Map.Entry<String, List<DataArray>> section : dataSections().entrySet()) {
      xml.append("<P").append(section.getKey()).append(">\n");
      for (DataArray array : section.getValue()) {
        describe(xml.append("<PDataArray"), array).append("/>\n");
      }
      xml.append("</P").append(section.getKey()).append(">\n");
    }
    return xml.toString();
  }

  /** Writes the .pvtu file of some pieces, given their paths from its folder. */
  public static void writeIndex(Path path, String declarations, Collection<String> pieces) {
    StringBuilder xml = opening("PUnstructuredGrid");
    xml.append("<PUnstructuredGrid GhostLevel=\"0\">\n").append(declarations);
    for (String source : pieces) {
      xml.append("<Piece Source=\"").append(escape(source)).append("\"/>\n");
    }
    xml.append("</PUnstructuredGrid>\n</VTKFile>\n");
    AtomicFile.write(path, out -> out.write(xml.toString().getBytes(StandardCharsets.UTF_8)));
  }

  private Map<String, List<DataArray>> dataSections() {
    Map<String, List<DataArray>> sections = new LinkedHashMap<>();
    sections.put(
        "PointData", withTags(pointArrays, "node_tag", mesh.labels().nodeTag(), mesh.nodeCount()));
    sections.put(
        "CellData", withTags(cellArrays, "cell_tag", mesh.labels().cellTag(), mesh.cellCount()));
    long pointBytes = 3L * Double.BYTES * mesh.nodeCount();
    sections.put(
        "Points",
        List.of(new DataArray("Points", "Float64", 3, List.of(), pointBytes, this::writePoints)));
    return sections;
  }

  /** Writes the file whole or not at all. */
  public void write(Path path) {
    Map<String, List<DataArray>> sections = dataSections();
    sections.put("Cells", cellSection());
    AtomicFile.write(
        path,
        out -> {
          BinarySink sink = new BinarySink(out);
          sink.text(header(sections));
          for (List<DataArray> arrays : sections.values()) {
            for (DataArray array : arrays) {
              sink.int64(array.bytes);
              array.content.writeTo(sink);
            }
          }
          sink.text("\n</AppendedData>\n</VTKFile>\n");
        });
  }

  /** Escapes text for an XML attribute; what XML cannot hold becomes a question mark. */
  public static String escape(String text) {
    StringBuilder escaped = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      char next = text.charAt(i);
      switch (next) {
        case '&', '<', '>', '"', '\t', '\n', '\r' ->
            escaped.append("&#").append((int) next).append(';');
        default -> escaped.append(next < ' ' || next >= 0xfffe ? '?' : next);
      }
    }
    return escaped.toString();
  }

  private static StringBuilder opening(String type) {
    return new StringBuilder("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<VTKFile type=\"")
        .append(type)
        .append("\" version=\"1.0\" byte_order=\"LittleEndian\" header_type=\"UInt64\">\n");
  }

  private static StringBuilder describe(StringBuilder xml, DataArray array) {
    xml.append(" type=\"").append(array.type).append("\" Name=\"").append(escape(array.name));
    if (array.width > 1) {
      xml.append("\" NumberOfComponents=\"").append(array.width);
    }
    for (int c = 0; c < array.components.size(); c++) {
      xml.append("\" ComponentName")
          .append(c)
          .append("=\"")
          .append(escape(array.components.get(c)));
    }
    return xml.append('"');
  }

  private String header(Map<String, List<DataArray>> sections) {
    StringBuilder xml = opening("UnstructuredGrid");
    xml.append("<UnstructuredGrid>\n<Piece NumberOfPoints=\"");
    xml.append(mesh.nodeCount())
        .append("\" NumberOfCells=\"")
        .append(mesh.cellCount())
        .append("\">\n");
    long offset = 0;
    for (Map.Entry<String, List<DataArray>> section : sections.entrySet()) {
      xml.append('<').append(section.getKey()).append(">\n");
      for (DataArray array : section.getValue()) {
        describe(xml.append("<DataArray"), array);
        xml.append(" format=\"appended\" offset=\"").append(offset).append("\"/>\n");
        offset += Long.BYTES + array.bytes;
      }
      xml.append("</").append(section.getKey()).append(">\n");
    }
    return xml.append("</Piece>\n</UnstructuredGrid>\n<AppendedData encoding=\"raw\">\n_")
        .toString();
  }

  private static DataArray doubles(
      String name, double[] values, int count, List<String> components) {
    int width = Math.max(1, components.size());
    requireLength(name, values.length, (long) count * width);
    long bytes = (long) Double.BYTES * values.length;
    return new DataArray(
        name, "Float64", width, components, bytes, sink -> sink.float64s(values, values.length));
  }

  private static DataArray integers(String name, int[] values, int count) {
    requireLength(name, values.length, count);
    return int32(name, count, sink -> sink.int32s(values, count));
  }

  private static DataArray int32(String name, long count, Content content) {
    return new DataArray(name, "Int32", 1, List.of(), Integer.BYTES * count, content);
  }

  private static void requireLength(String name, int length, long expected) {
    if (length != expected) {
      throw new IllegalArgumentException(name + " has " + length + " values, not " + expected);
    }
  }

  private List<DataArray> withTags(
      List<DataArray> arrays, String name, IntToLongFunction tag, int count) {
    List<DataArray> all = new ArrayList<>(arrays);
    all.add(tabulated(name, tag, count));
    return all;
  }

  /** Returns a function's values as 32-bit numbers if they all fit, else as 64-bit ones. */
  private DataArray tabulated(String name, IntToLongFunction function, int count) {
    int[] values = new int[piece ? 0 : count];
    if (!piece && narrow(function, values)) {
      return integers(name, values, count);
    }
    Content wide =
        sink -> {
          for (int i = 0; i < count; i++) {
            sink.int64(function.applyAsLong(i));
          }
        };
    return new DataArray(name, "Int64", 1, List.of(), (long) Long.BYTES * count, wide);
  }

  private static boolean narrow(IntToLongFunction function, int[] values) {
    for (int i = 0; i < values.length; i++) {
      long value = function.applyAsLong(i);
      values[i] = (int) value;
      if (values[i] != value) {
        return false;
      }
    }
    return true;
  }

  private void writePoints(BinarySink sink) throws IOException {
    double[] coordinates = mesh.coordinates();
    if (mesh.spaceDimension() == 3) {
      sink.float64s(coordinates, coordinates.length);
      return;
    }
    double[] padded = new double[3 * CHUNK];
    for (int first = 0; first < mesh.nodeCount(); first += CHUNK) {
      int count = Math.min(CHUNK, mesh.nodeCount() - first);
      pad(coordinates, first, count, padded);
      sink.float64s(padded, 3 * count);
    }
  }

  private static void pad(double[] flat, int first, int count, double[] padded) {
    for (int i = 0; i < count; i++) {
      padded[3 * i] = flat[2 * (first + i)];
      padded[3 * i + 1] = flat[2 * (first + i) + 1];
    }
  }

  private List<DataArray> cellSection() {
    long entries = 0;
    byte[] codes = new byte[mesh.cellCount()];
    for (CellBlock block : mesh.blocks()) {
      entries += block.nodes().length;
      int end = block.firstCell() + block.cellCount();
      Arrays.fill(codes, block.firstCell(), end, (byte) VtkType.of(block.type()).code());
    }
    return List.of(
        int32("connectivity", entries, this::writeConnectivity),
        int32("offsets", codes.length, this::writeOffsets),
        new DataArray("types", "UInt8", 1, List.of(), codes.length, sink -> sink.bytes(codes)));
  }

  private void writeConnectivity(BinarySink sink) throws IOException {
    for (CellBlock block : mesh.blocks()) {
      int[] ours = VtkType.of(block.type()).ourNodes();
      int[] nodes = block.nodes();
      if (isIdentity(ours)) {
        sink.int32s(nodes, nodes.length);
        continue;
      }
      int[] permuted = new int[CHUNK * ours.length];
      for (int done = 0; done < nodes.length; ) {
        int count = Math.min(permuted.length, nodes.length - done);
        permute(nodes, done, count, ours, permuted);
        sink.int32s(permuted, count);
        done += count;
      }
    }
  }

  private static boolean isIdentity(int[] order) {
    for (int k = 0; k < order.length; k++) {
      if (order[k] != k) {
        return false;
      }
    }
    return true;
  }

  private static void permute(int[] nodes, int first, int count, int[] order, int[] target) {
    for (int cell = 0; cell < count; cell += order.length) {
      for (int k = 0; k < order.length; k++) {
        target[cell + k] = nodes[first + cell + order[k]];
      }
    }
  }

  private void writeOffsets(BinarySink sink) throws IOException {
    int[] ends = new int[CHUNK];
    int end = 0;
    for (CellBlock block : mesh.blocks()) {
      for (int left = block.cellCount(); left > 0; left -= CHUNK) {
        int count = Math.min(CHUNK, left);
        end = countUp(ends, count, end, block.type().nodeCount());
        sink.int32s(ends, count);
      }
    }
  }

  private static int countUp(int[] target, int count, int from, int step) {
    for (int i = 0; i < count; i++) {
      target[i] = from + (i + 1) * step;
    }
    return from + count * step;
  }

  private interface Content {
    void writeTo(BinarySink sink) throws IOException;
  }

  private record DataArray(
      String name, String type, int width, List<String> components, long bytes, Content content) {}
}
