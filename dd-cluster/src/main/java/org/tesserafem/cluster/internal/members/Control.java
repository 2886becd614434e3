package org.tesserafem.cluster.internal.members;

import java.util.List;
import org.tesserafem.base.internal.WireReader;
import org.tesserafem.base.internal.WireWriter;

/**
 * A word between a submitter and a member outside any attempt's {@link Link}. It may be lost, so an
 * offer is repeated until it is answered.
 *
 * @param subject the attempt of an offer or an answer, or the task to stop
 * @param member the member that is spoken to or that answers
 */
record Control(Word word, long subject, int member, byte[] body) {
  /** Stands where other frames have their attempt. */
  static final long MARK = 0;

  private static final List<Word> WORDS = List.of(Word.values());

  /** What is said. */
  enum Word {
    /** To a member: the body is a job. */
    OFFER,
    /** To a member: end the attempt, but stay reserved for the task. */
    STOP,
    /** To a member: the task is over. */
    RELEASE,
    READY,
    /** The member is reserved for another task. */
    BUSY,
    /** The member is ending an earlier attempt, or opening lines. */
    SOON,
    /** The body is a failure. */
    REFUSED,
    /** The body is the number of a member to which no line opens. */
    UNREACHABLE
  }

  Control(Word word, long subject, int member) {
    this(word, subject, member, new byte[0]);
  }

  byte[] frame() {
    WireWriter out = new WireWriter();
    out.putLong(MARK);
    out.putInt(WORDS.indexOf(word));
    out.putLong(subject);
    out.putInt(member);
    out.putBytes(body);
    return out.toBytes();
  }

  static Control of(byte[] frame) {
    WireReader in = new WireReader(frame);
    in.getLong();
    return new Control(WORDS.get(in.getInt()), in.getLong(), in.getInt(), in.getBytes());
  }
}
