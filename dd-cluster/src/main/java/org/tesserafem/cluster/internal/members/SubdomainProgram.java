package org.tesserafem.cluster.internal.members;

import java.util.function.Consumer;
import org.tesserafem.cluster.internal.Communicator;

/**
 * What a member runs for each of its subdomains. It is a service, found by name on the member's
 * class path, so that a job is only data. One instance serves several subdomains at once.
 */
public interface SubdomainProgram {
  String name();

  /**
   * Runs one subdomain and returns its result.
   *
   * @param progress passes a note to the submitter, without waiting for it to be read
   */
  byte[] run(Communicator communicator, byte[] input, Consumer<byte[]> progress);
}
