package org.tesserafem.base.internal;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** Unpacks what a {@link WireWriter} packed, in the same order. */
public final class WireReader {
  private final ByteBuffer buffer;

  public WireReader(byte[] bytes) {
    buffer = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
  }

  public int getInt() {
    return buffer.getInt();
  }

  public long getLong() {
    return buffer.getLong();
  }

  public double getDouble() {
    return buffer.getDouble();
  }

  public boolean getBoolean() {
    return getInt() != 0;
  }

  public String getString() {
    return new String(getBytes(), StandardCharsets.UTF_8);
  }

  public byte[] getBytes() {
    byte[] values = new byte[length(1)];
    buffer.get(values);
    return values;
  }

  public int[] getInts() {
    int[] values = new int[length(Integer.BYTES)];
    take(values.length * Integer.BYTES).asIntBuffer().get(values);
    return values;
  }

  public long[] getLongs() {
    long[] values = new long[length(Long.BYTES)];
    take(values.length * Long.BYTES).asLongBuffer().get(values);
    return values;
  }

  public double[] getDoubles() {
    double[] values = new double[length(Double.BYTES)];
    take(values.length * Double.BYTES).asDoubleBuffer().get(values);
    return values;
  }

  /** Reads the count, then has {@code read} get each item. */
  public <T> List<T> getList(Supplier<T> read) {
    List<T> items = new ArrayList<>();
    for (int left = getInt(); left > 0; left--) {
      items.add(read.get());
    }
    return items;
  }

  /** Reads a map in the order in which it was written. */
  public <T> Map<String, T> getMap(Supplier<T> read) {
    Map<String, T> items = new LinkedHashMap<>();
    for (int left = getInt(); left > 0; left--) {
      items.put(getString(), read.get());
    }
    return items;
  }

  private int length(int width) {
    int length = getInt();
    if (length < 0 || (long) length * width > buffer.remaining()) {
      throw new IllegalStateException("a message is shorter than the array that it announces");
    }
    return length;
  }

  private ByteBuffer take(int bytes) {
    ByteBuffer view = buffer.slice().order(ByteOrder.LITTLE_ENDIAN);
    buffer.position(buffer.position() + bytes);
    return view;
  }
}
