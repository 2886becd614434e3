package org.tesserafem.cli.internal.report;

import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.tesserafem.mesh.internal.CellType;
import org.tesserafem.simulation.internal.picture.Cells;
import org.tesserafem.simulation.internal.picture.Facade;
import org.tesserafem.simulation.internal.picture.Picture;
import org.tesserafem.simulation.internal.picture.Scene;
import org.tesserafem.simulation.internal.result.FieldArray;

/**
 * A picture as the page reads it: a description, and little-endian arrays that it points into.
 * Positions are floats about the middle of the mesh, in units of its size. Each result is a level
 * from 0 to {@link #TOP} within its frame's range.
 */
final class PictureData {
  private static final int TOP = 65534;
  private static final int NOT_FINITE = 65535;

  private final ByteArrayOutputStream bytes = new ByteArrayOutputStream(1 << 20);
  private final Map<String, Object> description = new LinkedHashMap<>();

  PictureData(Picture picture, Scene scene) {
    int points = scene.positions().length / 3;
    description.put("points", points);
    description.put("reduced", scene.reduced());
    description.put("offered", picture.offered());
    List<Object> counts = new ArrayList<>();
    for (int count : scene.cellCounts()) {
      counts.add(count);
    }
    description.put("cellCounts", counts);
    List<Object> arrays = new ArrayList<>();
    for (FieldArray array : picture.arrays()) {
      arrays.add(List.of(array.name(), array.firstColumn(), array.components()));
    }
    description.put("arrays", arrays);
    addPositions(scene.positions());
    addCells(scene.cells(), points <= 1 << 16 ? 2 : 4);
    List<Object> frames = new ArrayList<>();
    for (Picture.Frame frame : picture.frames()) {
      frames.add(List.of(frame.time(), frame.ranges(), append(levels(frame))));
    }
    description.put("frames", frames);
  }

  Map<String, Object> description() {
    return description;
  }

  byte[] bytes() {
    return bytes.toByteArray();
  }

  /** Returns where the array starts, which is at a multiple of four. */
  private int append(byte[] array) {
    int start = bytes.size();
    bytes.writeBytes(array);
    bytes.writeBytes(new byte[-array.length & 3]);
    return start;
  }

  private void addPositions(double[] positions) {
    double[] centre = new double[3];
    double size = 0;
    for (int axis = 0; axis < 3; axis++) {
      double low = Double.POSITIVE_INFINITY;
      double high = Double.NEGATIVE_INFINITY;
      for (int at = axis; at < positions.length; at += 3) {
        low = positions[at] < low ? positions[at] : low;
        high = positions[at] > high ? positions[at] : high;
      }
      centre[axis] = (low + high) / 2;
      size = Math.max(size, high - low);
    }
    byte[] array = new byte[4 * positions.length];
    for (int at = 0; at < positions.length; at++) {
      float scaled = (float) ((positions[at] - centre[at % 3]) / size);
      put(Float.floatToRawIntBits(scaled), 4, array, at);
    }
    description.put("centre", centre);
    description.put("size", size);
    description.put("positions", append(array));
  }

  private void addCells(List<Cells> cells, int indexBytes) {
    Map<String, Object> types = new LinkedHashMap<>();
    List<Object> blocks = new ArrayList<>();
    for (Cells block : cells) {
      CellType type = block.type();
      if (!types.containsKey(type.name())) {
        types.put(type.name(), describe(type));
      }
      int[] points = block.points();
      byte[] array = new byte[indexBytes * points.length];
      for (int at = 0; at < points.length; at++) {
        put(points[at], indexBytes, array, at);
      }
      blocks.add(List.of(type.name(), block.subdomain(), append(array), points.length));
    }
    description.put("indexBytes", indexBytes);
    description.put("types", types);
    description.put("blocks", blocks);
  }

  private static Object describe(CellType type) {
    List<Object> faces = new ArrayList<>();
    for (int[] face : Facade.facesOf(type)) {
      List<Integer> nodes = new ArrayList<>();
      for (int node : face) {
        nodes.add(node);
      }
      faces.add(nodes);
    }
    return List.of(type.nodeCount(), type.order(), faces);
  }

  private static byte[] levels(Picture.Frame frame) {
    double[] values = frame.values();
    int width = frame.ranges().length / 2;
    byte[] array = new byte[2 * values.length];
    for (int row = 0; row < values.length; row += width) {
      putRow(values, row, frame.ranges(), array);
    }
    return array;
  }

  private static void putRow(double[] values, int row, double[] ranges, byte[] array) {
    for (int column = 0; 2 * column < ranges.length; column++) {
      double low = ranges[2 * column];
      double span = ranges[2 * column + 1] - low;
      double value = values[row + column];
      int level = span > 0 ? (int) ((value - low) / span * TOP + 0.5) : 0;
      put(Double.isFinite(value) ? level : NOT_FINITE, 2, array, row + column);
    }
  }

  private static void put(int value, int width, byte[] array, int index) {
    for (int k = 0; k < width; k++) {
      array[width * index + k] = (byte) (value >> (8 * k));
    }
  }
}
