package org.tesserafem.cluster.internal.members;

/** Work for members. Every call comes on the thread that submitted it. */
public interface Task {
  /** Returns the name of the {@link SubdomainProgram}. */
  String program();

  int subdomains();

  /** Returns the input that all subdomains share, which each member checks before work starts. */
  byte[] common();

  /** Returns a subdomain's own input. It is asked for again after a loss. */
  byte[] input(int subdomain);

  /**
   * Takes what a subdomain has sent. After a loss, what followed the checkpoint comes again. A
   * sender of long messages waits for this call.
   */
  void progress(byte[] message);

  /** Takes a sentence for the user. */
  void note(String text);

  /** Estimates the heap that one subdomain needs, in bytes, to advise whoever has too little. */
  long memory();
}
