package org.tesserafem.cluster.internal;

/**
 * One subdomain's means of reaching the others. A message is a {@code byte[]}, {@code int[]},
 * {@code long[]}, {@code float[]} or {@code double[]}. Messages between two subdomains on one
 * channel arrive in the order sent.
 */
public interface Transport {
  /** How many channels there are. */
  int CHANNELS = 2;

  /** Hands the message over without waiting; the sender must not change it afterwards. */
  void send(int to, int channel, Object message);

  /** Waits for the next message, or throws once any subdomain has failed. */
  Object receive(int from, int channel);

  /** Throws if the run has been ended, which a subdomain without neighbours would not notice. */
  default void checkOpen() {}
}
