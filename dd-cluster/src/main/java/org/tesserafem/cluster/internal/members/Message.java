package org.tesserafem.cluster.internal.members;

/**
 * What one process tells another within an attempt.
 *
 * @param from the subdomain that speaks
 * @param to the subdomain that is spoken to
 * @param channel a channel between subdomains, or the number that the kind speaks of
 * @param array a primitive array
 */
record Message(Kind kind, int from, int to, int channel, Object array) {
  /** A subdomain waits while a progress message longer than this is unread. */
  static final int LONG_PROGRESS = 1 << 14;

  /** What a message is for. */
  enum Kind {
    /** To a member: a subdomain's input, on which its thread starts. */
    INPUT,
    /** To a member: its long progress message has been read. */
    TAKEN,
    /** From one subdomain to another. */
    DATA,
    PROGRESS,
    /** To the submitter: a subdomain's part of the checkpoint of this number is safe. */
    SAVED,
    RESULT,
    /** To the submitter: the member of this number failed. */
    FAILED,
    /** To the submitter: the member of this number is silent or, for -1, a frame was lost. */
    BROKEN
  }

  /** Makes a message between the submitter and a subdomain. */
  static Message of(Kind kind, int subdomain, byte[] bytes) {
    return new Message(kind, subdomain, subdomain, 0, bytes);
  }

  static Message numbered(Kind kind, int number, byte[] bytes) {
    return new Message(kind, 0, 0, number, bytes);
  }

  byte[] bytes() {
    return (byte[]) array;
  }
}
