package org.tesserafem.cluster.internal.members;

import java.util.function.Consumer;
import org.tesserafem.cluster.internal.Checkpoints;
import org.tesserafem.cluster.internal.Communicator;

/**
 * What a member runs for each of its subdomains. It is a service, found by name on the member's
 * class path, so that a job is only data. One instance serves several subdomains at once.
 */
public interface SubdomainProgram {
  /**
   * What a member gives a subdomain.
   *
   * @param common the input of all subdomains
   * @param progress passes a message to the submitter, before the result
   */
  record Setting(
      Communicator communicator,
      byte[] common,
      Consumer<byte[]> progress,
      Checkpoints checkpoints) {}

  String name();

  /** Refuses, with an {@link InputException}, a job that needs a plug-in which is not here. */
  void check(byte[] common);

  /** Runs one subdomain and returns its result. */
  byte[] run(Setting setting, byte[] input);
}
