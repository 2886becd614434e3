package org.tesserafem.mesh.internal;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;

/** Writes little-endian numbers and UTF-8 text to a stream, a buffer at a time. */
public final class BinarySink {
  private final OutputStream out;
  private final ByteBuffer buffer = ByteBuffer.allocate(1 << 18).order(ByteOrder.LITTLE_ENDIAN);

  public BinarySink(OutputStream out) {
    this.out = out;
  }

  public void text(String text) throws IOException {
    bytes(text.getBytes(StandardCharsets.UTF_8));
  }

  public void bytes(byte[] values) throws IOException {
    flush();
    out.write(values);
  }

  public void int32(int value) throws IOException {
    room(Integer.BYTES);
    buffer.putInt(value);
  }

  public void int64(long value) throws IOException {
    room(Long.BYTES);
    buffer.putLong(value);
  }

  public void float64(double value) throws IOException {
    int64(Double.doubleToRawLongBits(value));
  }

  /** Writes the first {@code count} values. */
  public void int32s(int[] values, int count) throws IOException {
    for (int done = 0; done < count; ) {
      int part = Math.min(count - done, room(Integer.BYTES));
      buffer.asIntBuffer().put(values, done, part);
      buffer.position(buffer.position() + part * Integer.BYTES);
      done += part;
    }
  }

  /** Writes the first {@code count} values. */
  public void float64s(double[] values, int count) throws IOException {
    for (int done = 0; done < count; ) {
      int part = Math.min(count - done, room(Double.BYTES));
      buffer.asDoubleBuffer().put(values, done, part);
      buffer.position(buffer.position() + part * Double.BYTES);
      done += part;
    }
  }

  public void flush() throws IOException {
    out.write(buffer.array(), 0, buffer.position());
    buffer.clear();
  }

  /** Returns how many values of a width fit in the buffer: at least one. */
  private int room(int width) throws IOException {
    if (buffer.remaining() < width) {
      flush();
    }
    return buffer.remaining() / width;
  }
}
