package org.tesserafem.cluster.internal.members;

import java.lang.reflect.Array;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * One end of the conversation between two processes in one attempt, over a carrier that keeps order
 * but may drop or repeat a frame. Frames are numbered, so a repeat is ignored and a gap is an
 * error. A long message goes in chunks, of which only a few are under way at once.
 */
final class Link {
  static final int CHUNK_BYTES = 1 << 18;
  static final int WINDOW = 16;

  private static final byte BEAT = 0;
  private static final byte CREDIT = 1;
  private static final byte WHOLE = 2;
  private static final byte CHUNK = 3;
  private static final int NUMBER_AT = Long.BYTES + Integer.BYTES;
  private static final int FORM_AT = NUMBER_AT + Long.BYTES;
  private static final int FRAME_HEADER = FORM_AT + 1;
  private static final int MESSAGE_HEADER = 2 + 5 * Integer.BYTES;
  private static final List<Message.Kind> KINDS = List.of(Message.Kind.values());

  private final long attempt;
  private final int self;
  private final Predicate<byte[]> carrier;
  private final AtomicLong framesHeard = new AtomicLong();
  private volatile boolean used;
  private final Object numbering = new Object();
  private final Object chunking = new Object();
  private final Semaphore credits = new Semaphore(WINDOW);
  private volatile boolean closed;
  private long sent;
  private long received;
  private @Nullable Object partial;

  /** Tells that a frame was lost, which ends the attempt but not the task. */
  static final class Broken extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Broken() {
      super("a message between members was lost", null, false, false);
    }
  }

  /** Takes a carrier that tells whether it was still open. */
  Link(long attempt, int self, Predicate<byte[]> carrier) {
    this.attempt = attempt;
    this.self = self;
    this.carrier = carrier;
  }

  static long attempt(byte[] frame) {
    return wrap(frame).getLong();
  }

  /** Returns the number of the process that sent a frame. */
  static int sender(byte[] frame) {
    return wrap(frame).getInt(Long.BYTES);
  }

  /** Tells whether either end has sent anything. */
  boolean isUsed() {
    return used;
  }

  long framesHeard() {
    return framesHeard.get();
  }

  /** Sends from any thread. It waits for the other end's carrier at most, never for its program. */
  void send(Message message) {
    ArrayType type = ArrayType.of(message.array());
    int length = Array.getLength(message.array());
    int step = CHUNK_BYTES / type.width;
    if (length <= step) {
      publish(pack(WHOLE, message, type, 0, length));
      return;
    }
    synchronized (chunking) {
      for (long first = 0; first < length; first += step) {
        credits.acquireUninterruptibly();
        if (closed) {
          credits.release();
          return;
        }
        publish(pack(CHUNK, message, type, (int) first, (int) Math.min(step, length - first)));
      }
    }
  }

  /** Tells the other end how many frames it should have, which shows a loss of the last ones. */
  void beat() {
    publish(frame(BEAT, 0));
  }

  /** Frees the senders that wait for the other end. */
  void close() {
    closed = true;
    credits.release();
  }

  /** Takes the next frame, from one thread at a time, and returns the message that it completes. */
  @Nullable Message receive(byte[] bytes) {
    used = true;
    framesHeard.incrementAndGet();
    ByteBuffer frame = wrap(bytes).position(NUMBER_AT);
    long number = frame.getLong();
    byte form = frame.get();
    if (number > received) {
      throw new Broken();
    }
    if (number < received || form == BEAT) {
      return null;
    }
    received++;
    if (form == CREDIT) {
      credits.release();
      return null;
    }
    return unpack(form, frame);
  }

  private static byte[] pack(byte form, Message message, ArrayType type, int first, int count) {
    byte[] bytes = frame(form, MESSAGE_HEADER + count * type.width);
    ByteBuffer frame = wrap(bytes).position(FRAME_HEADER);
    frame.put((byte) KINDS.indexOf(message.kind())).put((byte) ArrayType.ALL.indexOf(type));
    frame.putInt(message.from()).putInt(message.to());
    frame.putInt(message.channel()).putInt(Array.getLength(message.array())).putInt(first);
    type.write(message.array(), first, count, frame);
    return bytes;
  }

  private @Nullable Message unpack(byte form, ByteBuffer frame) {
    Message.Kind kind = KINDS.get(frame.get());
    ArrayType type = ArrayType.ALL.get(frame.get());

    int from = frame.getInt();
    int to = frame.getInt();
    int channel = frame.getInt();
    int length = frame.getInt();
    int first = frame.getInt();
    int count = frame.remaining() / type.width;
    Object array = first == 0 ? type.allocate(length) : Objects.requireNonNull(partial);
    type.read(frame, array, first, count);
    boolean complete = first + count == length;
    if (form == CHUNK) {
      partial = complete ? null : array;
      publish(frame(CREDIT, 0));
    }
    return complete ? new Message(kind, from, to, channel, array) : null;
  }

  private static byte[] frame(byte form, int bodyBytes) {
    byte[] frame = new byte[FRAME_HEADER + bodyBytes];
    frame[FORM_AT] = form;
    return frame;
  }

  private void publish(byte[] frame) {
    synchronized (numbering) {
      used = true;
      wrap(frame).putLong(attempt).putInt(self).putLong(frame[FORM_AT] == BEAT ? sent : sent++);
      if (!carrier.test(frame)) {
        throw new Broken();
      }
    }
  }

  private static ByteBuffer wrap(byte[] bytes) {
    return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
  }
}
