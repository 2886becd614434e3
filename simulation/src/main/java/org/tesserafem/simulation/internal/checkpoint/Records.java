package org.tesserafem.simulation.internal.checkpoint;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.util.zip.CRC32;

/** Byte arrays in a file, each behind its length and its checksum. */
final class Records {
  private static final int HEAD = 2 * Integer.BYTES;

  private Records() {}

  /** Tells that the file is cut short, or that a checksum is wrong. */
  static final class Damaged extends IOException {
    private static final long serialVersionUID = 1L;
  }

  /** Appends a record, and returns where it starts. */
  static long append(FileChannel channel, byte[] body) throws IOException {
    long start = channel.position();
    write(channel, buffer(HEAD).putInt(body.length).putInt(checksum(body)).array());
    write(channel, body);
    return start;
  }

  static void write(FileChannel channel, byte[] bytes) throws IOException {
    // A channel copies whatever it is given into native memory of that size.
    for (int at = 0; at < bytes.length; ) {
      at += channel.write(ByteBuffer.wrap(bytes, at, Math.min(bytes.length - at, 1 << 20)));
    }
  }

  static byte[] read(FileChannel channel, long start) throws IOException {
    ByteBuffer head = fill(channel, start, HEAD);
    byte[] body = fill(channel, start + HEAD, head.getInt(0)).array();
    if (checksum(body) != head.getInt(Integer.BYTES)) {
      throw new Damaged();
    }
    return body;
  }

  static ByteBuffer fill(FileChannel channel, long start, int length) throws IOException {
    if (start < 0 || length < 0 || start > channel.size() - length) {
      throw new Damaged();
    }
    ByteBuffer bytes = buffer(length);
    while (bytes.position() < length) {
      bytes.limit((int) Math.min(length, bytes.position() + (1L << 20)));
      if (channel.read(bytes, start + bytes.position()) < 0) {
        throw new Damaged();
      }
    }
    return bytes;
  }

  /** Starts from one, so that a run of zero bytes is no valid record. */
  private static int checksum(byte[] bytes) {
    CRC32 crc = new CRC32();
    crc.update(1);
    crc.update(bytes);
    return (int) crc.getValue();
  }

  static ByteBuffer buffer(int length) {
    return ByteBuffer.allocate(length).order(ByteOrder.LITTLE_ENDIAN);
  }
}
