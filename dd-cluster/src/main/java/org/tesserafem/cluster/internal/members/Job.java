package org.tesserafem.cluster.internal.members;

import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.tesserafem.base.internal.WireReader;
import org.tesserafem.base.internal.WireWriter;
import org.tesserafem.cluster.internal.net.Peer;

/**
 * One attempt at a task: what to run, and where. Each member has a contiguous run of the
 * subdomains.
 *
 * @param task the same in every attempt at a task; a member serves one task at a time
 * @param attempt a random number that every frame carries, so that none reaches a later attempt
 * @param checkpoint the last one that all subdomains saved, or null
 * @param patience the seconds of silence after which a member accuses another
 */
record Job(
    UUID submitter,
    long task,
    long attempt,
    String program,
    byte[] common,
    int subdomains,
    List<Peer> members,
    @Nullable Stamp checkpoint,
    int patience) {

  /** Names a checkpoint: the attempt that saved it, and its number within that. */
  record Stamp(long attempt, int number) {}

  static Job read(WireReader in) {
    return new Job(
        UUID.fromString(in.getString()),
        in.getLong(),
        in.getLong(),
        in.getString(),
        in.getBytes(),
        in.getInt(),
        in.getList(() -> Peer.read(in)),
        in.getBoolean() ? new Stamp(in.getLong(), in.getInt()) : null,
        in.getInt());
  }

  void write(WireWriter out) {
    out.putString(submitter.toString());
    out.putLong(task);
    out.putLong(attempt);
    out.putString(program);
    out.putBytes(common);
    out.putInt(subdomains);
    out.putList(members, member -> member.write(out));
    out.putBoolean(checkpoint != null);
    if (checkpoint != null) {
      out.putLong(checkpoint.attempt());
      out.putInt(checkpoint.number());
    }
    out.putInt(patience);
  }

  int memberOf(int subdomain) {
    return (int) ((long) subdomain * members.size() / subdomains);
  }

  /** Returns the submitter's number in frames, which follows the members'. */
  int submitterNumber() {
    return members.size();
  }
}
