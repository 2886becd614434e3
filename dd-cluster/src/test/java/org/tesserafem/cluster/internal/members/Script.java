package org.tesserafem.cluster.internal.members;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteBuffer;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.IntFunction;

/** A task for {@link Scripted}. */
record Script(
    String program,
    byte[] common,
    int subdomains,
    IntFunction<byte[]> inputs,
    Consumer<byte[]> listener,
    Consumer<String> notes)
    implements Task {
  static Script of(int subdomains, IntFunction<byte[]> inputs) {
    return new Script(Scripted.NAME, new byte[0], subdomains, inputs, message -> {}, note -> {});
  }

  static Script of(int subdomains, byte action) {
    return of(subdomains, rank -> new byte[] {action});
  }

  /** Has the last of four subdomains do something while the others wait for ever. */
  static Script disturbing(byte action) {
    return of(4, rank -> new byte[] {rank == 3 ? action : Scripted.WAIT});
  }

  /** Saves a checkpoint, and acts once every subdomain has. */
  static Script afterSaving(int subdomains, Runnable action) {
    AtomicInteger saved = new AtomicInteger();
    return of(subdomains, Scripted.SAVE_AND_WAIT)
        .hearing(
            message -> {
              assertThat(saved.incrementAndGet())
                  .as("subdomains that began anew")
                  .isLessThanOrEqualTo(subdomains);
              if (saved.get() == subdomains) {
                action.run();
              }
            });
  }

  static long processId(byte[] bytes) {
    return ByteBuffer.wrap(bytes).getLong();
  }

  Script hearing(Consumer<byte[]> other) {
    return new Script(program, common, subdomains, inputs, other, notes);
  }

  Script noting(Consumer<String> other) {
    return new Script(program, common, subdomains, inputs, listener, other);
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
    return 1000L << 20;
  }
}
