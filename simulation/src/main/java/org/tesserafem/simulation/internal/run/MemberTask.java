package org.tesserafem.simulation.internal.run;

import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.LongSupplier;
import org.tesserafem.cluster.internal.members.Task;

/**
 * A problem as the submitter hands it to members.
 *
 * @param listener takes each message of a {@link ProgressWire}
 */
record MemberTask(
    byte[] common,
    int subdomains,
    IntFunction<byte[]> inputs,
    LongSupplier need,
    Consumer<byte[]> listener,
    Consumer<String> notes)
    implements Task {
  @Override
  public String program() {
    return MemberJob.NAME;
  }

  @Override
  public byte[] input(int subdomain) {
    return inputs.apply(subdomain);
  }

  @Override
  public void progress(byte[] message) {
    listener.accept(message);
  }

  @Override
  public void note(String text) {
    notes.accept(text);
  }

  @Override
  public long memory() {
    return need.getAsLong() / subdomains();
  }
}
