package org.tesserafem.base.internal;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Collection;
import java.util.Map;
import java.util.function.Consumer;

/** Packs primitives into bytes for another process; {@link WireReader} unpacks them. */
public final class WireWriter {
  private ByteBuffer buffer = ByteBuffer.allocate(256).order(ByteOrder.LITTLE_ENDIAN);

  public void putInt(int value) {
    room(Integer.BYTES).putInt(value);
  }

  public void putLong(long value) {
    room(Long.BYTES).putLong(value);
  }

  public void putDouble(double value) {
    room(Double.BYTES).putDouble(value);
  }

  public void putBoolean(boolean value) {
    putInt(value ? 1 : 0);
  }

  public void putString(String value) {
    putBytes(value.getBytes(StandardCharsets.UTF_8));
  }

  public void putBytes(byte[] values) {
    array(values.length, 1).put(values);
  }

  public void putInts(int[] values) {
    array(values.length, Integer.BYTES).asIntBuffer().put(values);
  }

  public void putLongs(long[] values) {
    array(values.length, Long.BYTES).asLongBuffer().put(values);
  }

  public void putDoubles(double[] values) {
    array(values.length, Double.BYTES).asDoubleBuffer().put(values);
  }

  /** Writes the count, then has {@code write} put each item. */
  public <T> void putList(Collection<T> items, Consumer<T> write) {
    putInt(items.size());
    items.forEach(write);
  }

  /** Writes the count, then each key followed by what {@code write} puts for its value. */
  public <T> void putMap(Map<String, T> items, Consumer<T> write) {
    putInt(items.size());
    for (Map.Entry<String, T> item : items.entrySet()) {
      putString(item.getKey());
      write.accept(item.getValue());
    }
  }

  public byte[] toBytes() {
    return Arrays.copyOf(buffer.array(), buffer.position());
  }

  private ByteBuffer array(int length, int width) {
    putInt(length);
    ByteBuffer view = room((long) length * width).slice().order(ByteOrder.LITTLE_ENDIAN);
    buffer.position(buffer.position() + length * width);
    return view;
  }

  private ByteBuffer room(long bytes) {
    if (buffer.remaining() < bytes) {
      int capacity = buffer.capacity();
      while (capacity < buffer.position() + bytes) {
        capacity = IntList.grown(capacity);
      }
      buffer = ByteBuffer.allocate(capacity).order(ByteOrder.LITTLE_ENDIAN).put(buffer.flip());
    }
    return buffer;
  }
}
