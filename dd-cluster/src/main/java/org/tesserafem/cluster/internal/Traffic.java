package org.tesserafem.cluster.internal;

/**
 * What one subdomain has sent.
 *
 * @param exchanges rounds of messages between neighbours, such as one sum over the interfaces
 * @param reductions collective merges over all subdomains
 * @param messages arrays sent, those of reductions too
 * @param bytes the size of those arrays
 */
public record Traffic(long exchanges, long reductions, long messages, long bytes) {
  /** Returns what was sent after an earlier count. */
  public Traffic since(Traffic earlier) {
    return new Traffic(
        exchanges - earlier.exchanges,
        reductions - earlier.reductions,
        messages - earlier.messages,
        bytes - earlier.bytes);
  }
}
