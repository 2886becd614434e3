package org.tesserafem.cluster.internal.members;

/**
 * What one JVM of the cluster tells another.
 *
 * @param job counts a submitter's jobs from 1, so that what is left of an old job can be dropped
 * @param from the subdomain that speaks
 * @param to the subdomain that is spoken to
 * @param array a primitive array
 */
record Message(Kind kind, int job, int from, int to, int channel, Object array) {
  /** What a message is for. */
  enum Kind {
    /** To a member: the program's name and the count of subdomains. */
    START,
    /** To a member: a subdomain's input, on which its thread starts. */
    INPUT,
    /** To a member: end the job's subdomains. */
    ABORT,
    /** From one subdomain to another. */
    DATA,
    PROGRESS,
    RESULT,
    /** To the submitter: a subdomain threw. */
    FAILED,
    /** To the submitter: the cluster can run no more jobs. */
    BROKEN
  }

  /** Makes a message between the submitter and a subdomain. */
  static Message control(Kind kind, int job, int subdomain, byte[] bytes) {
    return new Message(kind, job, subdomain, subdomain, 0, bytes);
  }

  byte[] bytes() {
    return (byte[]) array;
  }
}
