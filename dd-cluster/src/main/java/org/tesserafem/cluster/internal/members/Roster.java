package org.tesserafem.cluster.internal.members;

import org.tesserafem.cluster.internal.net.Peer;

/** What a submitter knows of its members beside what they say. Any thread may ask. */
interface Roster {
  /** Returns what users call a member. */
  String name(Peer member);

  /** Returns the seconds of silence after which a member is lost. */
  int patience();

  /** Tells whether a member's process is known to have ended. */
  default boolean hasEnded(Peer member) {
    return false;
  }

  /** Returns the processor time that a member has used, or -1 if that is not known. */
  default long processorNanos(Peer member) {
    return -1;
  }

  /** Gives a member up, and returns what became of it. */
  Failures.Failure dismiss(Peer member);

  /** Returns how to give a member a heap of so many megabytes. */
  String advice(long megabytes);
}
