package org.tesserafem.simulation.internal.run;

import java.util.function.Consumer;
import org.tesserafem.base.internal.WireReader;
import org.tesserafem.base.internal.WireWriter;
import org.tesserafem.simulation.internal.result.Progress;

/** Carries progress from a member to whoever submitted the job. */
record ProgressWire(Consumer<byte[]> channel) implements Progress {
  private static final int PHASE = 0;
  private static final int ITERATION = 1;
  private static final int NOTE = 2;

  @Override
  public void phase(String name) {
    send(PHASE, name, 0, 0);
  }

  @Override
  public void iteration(int count, double relativeResidual) {
    // A message for each of thousands of cheap iterations would slow them down.
    if (count < 20 || count % 20 == 0) {
      send(ITERATION, "", count, relativeResidual);
    }
  }

  @Override
  public void note(String message) {
    send(NOTE, message, 0, 0);
  }

  private void send(int kind, String text, int count, double value) {
    WireWriter out = new WireWriter();
    out.putInt(kind);
    out.putString(text);
    out.putInt(count);
    out.putDouble(value);
    channel.accept(out.toBytes());
  }

  static void deliver(byte[] message, Progress to) {
    WireReader in = new WireReader(message);
    int kind = in.getInt();
    String text = in.getString();
    switch (kind) {
      case PHASE -> to.phase(text);
      case ITERATION -> to.iteration(in.getInt(), in.getDouble());
      default -> to.note(text);
    }
  }
}
