package org.tesserafem.cluster.internal;

import java.lang.reflect.Array;
import java.util.function.BinaryOperator;
import java.util.function.DoubleBinaryOperator;

/**
 * What one subdomain's program sees of the others. It belongs to that subdomain's thread.
 *
 * <p>A <em>collective</em> call must be made by every subdomain, in the same order. Reductions run
 * over a fixed tree in subdomain order, so every subdomain gets the same bits, on any transport.
 */
public final class Communicator {
  private static final int DIRECT = 0;
  private static final int COLLECTIVE = 1;

  private final int rank;
  private final int size;
  private final Transport transport;
  private long exchanges;
  private long reductions;
  private long messages;
  private long bytes;

  public Communicator(int rank, int size, Transport transport) {
    this.rank = rank;
    this.size = size;
    this.transport = transport;
  }

  /** Returns this subdomain's number, from 0. */
  public int rank() {
    return rank;
  }

  /** Returns the count of subdomains. */
  public int size() {
    return size;
  }

  /** Returns what this subdomain has sent so far. */
  public Traffic traffic() {
    return new Traffic(exchanges, reductions, messages, bytes);
  }

  /**
   * Counts a round of messages between neighbours, which only its caller can tell from the next.
   */
  public void countExchange() {
    exchanges++;
  }

  /**
   * Does work whose messages are no part of the computation, and leaves them out of the traffic.
   */
  public void uncounted(Runnable work) {
    Traffic before = traffic();
    work.run();
    exchanges = before.exchanges();
    reductions = before.reductions();
    messages = before.messages();
    bytes = before.bytes();
  }

  private void post(int to, int channel, Object array) {
    messages++;
    int width =
        array instanceof byte[] ? 1 : array instanceof int[] || array instanceof float[] ? 4 : 8;
    bytes += (long) width * Array.getLength(array);
    transport.send(to, channel, array);
  }

  /** Sends a primitive array without waiting. The sender must not change it afterwards. */
  public void send(int to, Object array) {
    post(to, DIRECT, array);
  }

  /** Waits for the next array that a subdomain sent to this one. */
  public <T> T receive(int from, Class<T> arrayType) {
    return arrayType.cast(transport.receive(from, DIRECT));
  }

  /** Sends a step of a collective call, apart from the messages of {@link #send}. */
  void pass(int to, Object array) {
    post(to, COLLECTIVE, array);
  }

  /** Waits for what a subdomain has passed to this one. */
  <T> T take(int from, Class<T> arrayType) {
    return arrayType.cast(transport.receive(from, COLLECTIVE));
  }

  void countReduction() {
    reductions++;
  }

  /** Collective: replaces each value by its sum over the subdomains. */
  public void sum(double[] values) {
    reduce(values, Double::sum);
  }

  /** Collective: returns the sum over the subdomains. */
  public double sum(double value) {
    double[] values = {value};
    sum(values);
    return values[0];
  }

  /** Collective: replaces each value by its maximum over the subdomains. */
  public void max(double[] values) {
    reduce(values, Math::max);
  }

  /** Collective: returns the maximum over the subdomains. */
  public double max(double value) {
    double[] values = {value};
    max(values);
    return values[0];
  }

  /** Collective: tells whether the condition holds on any subdomain. */
  public boolean any(boolean condition) {
    return max(condition ? 1 : 0) > 0;
  }

  /** Collective: returns once every subdomain has called it. */
  public void barrier() {
    sum(new double[0]);
  }

  private void reduce(double[] values, DoubleBinaryOperator operator) {
    if (size == 1) {
      transport.checkOpen();
      reductions++;
      return;
    }
    double[] result =
        combine(
            values.clone(),
            double[].class,
            (low, high) -> {
              double[] both = new double[low.length];
              for (int i = 0; i < both.length; i++) {
                both[i] = operator.applyAsDouble(low[i], high[i]);
              }
              return both;
            });
    System.arraycopy(result, 0, values, 0, values.length);
  }

  /**
   * Collective: merges one primitive array per subdomain by recursive doubling. {@code merge} gets
   * the lower subdomains' array first. Nobody may change its arguments or the result, which other
   * threads may share.
   */
  public <T> T combine(T own, Class<T> arrayType, BinaryOperator<T> merge) {
    reductions++;
    int players = Integer.highestOneBit(size);
    int pairs = size - players;
    boolean paired = rank < 2 * pairs;
    if (paired && rank % 2 == 1) {
      pass(rank - 1, own);
      return take(rank - 1, arrayType);
    }
    T result = paired ? merge.apply(own, take(rank + 1, arrayType)) : own;
    int seat = paired ? rank / 2 : rank - pairs;
    for (int bit = 1; bit < players; bit <<= 1) {
      int otherSeat = seat ^ bit;
      int other = otherSeat < pairs ? 2 * otherSeat : otherSeat + pairs;
      pass(other, result);
      T theirs = take(other, arrayType);
      result = other < rank ? merge.apply(theirs, result) : merge.apply(result, theirs);
    }
    if (paired) {
      pass(rank + 1, result);
    }
    return result;
  }
}
