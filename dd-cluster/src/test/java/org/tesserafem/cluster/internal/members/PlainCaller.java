package org.tesserafem.cluster.internal.members;

import java.util.List;

/** A user's program, started with no JVM flags: it prints its member's process id, and waits. */
final class PlainCaller {
  private PlainCaller() {}

  public static void main(String[] arguments) {
    try (LocalMembers members = LocalMembers.start(1, List.of())) {
      members.run(
          Script.of(1, Scripted.WAIT).hearing(id -> System.out.println(Script.processId(id))));
    }
  }
}
