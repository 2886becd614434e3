package org.tesserafem.cluster.internal.members;

import java.nio.ByteBuffer;
import java.util.List;

/** A user's program, started with no JVM flags: it prints its member's process id, and waits. */
final class PlainCaller {
  private PlainCaller() {}

  public static void main(String[] arguments) {
    try (LocalMembers members = LocalMembers.start(1, List.of())) {
      members.run(
          Scripted.NAME,
          1,
          rank -> new byte[] {Scripted.WAIT},
          id -> System.out.println(ByteBuffer.wrap(id).getLong()));
    }
  }
}
