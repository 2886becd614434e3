package org.tesserafem.simulation.internal.run;

import java.util.function.Consumer;
import org.tesserafem.base.internal.WireReader;
import org.tesserafem.base.internal.WireWriter;
import org.tesserafem.simulation.internal.checkpoint.Keeping;
import org.tesserafem.simulation.internal.checkpoint.Saved;
import org.tesserafem.simulation.internal.result.Progress;

/** Carries progress, fields and checkpoints from a member to whoever submitted the job. */
record ProgressWire(Consumer<byte[]> channel) implements Progress, Consumer<Parcel>, Keeping.Disk {
  private static final int PHASE = 0;
  private static final int ITERATION = 1;
  private static final int NOTE = 2;
  private static final int STEP = 3;
  private static final int FIELDS = 4;
  private static final int CHECKPOINT = 5;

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

  @Override
  public void step(int done, int all) {
    send(STEP, "", done, all);
  }

  @Override
  public void accept(Parcel parcel) {
    WireWriter out = new WireWriter();
    out.putInt(FIELDS);
    out.putString("");
    parcel.write(out);
    channel.accept(out.toBytes());
  }

  @Override
  public void add(int subdomain, Saved part) {
    WireWriter out = new WireWriter();
    out.putInt(CHECKPOINT);
    out.putString("");
    out.putInt(subdomain);
    part.write(out);
    channel.accept(out.toBytes());
  }

  private void send(int kind, String text, int count, double value) {
    channel.accept(header(kind, text, count, value).toBytes());
  }

  private static WireWriter header(int kind, String text, int count, double value) {
    WireWriter out = new WireWriter();
    out.putInt(kind);
    out.putString(text);
    out.putInt(count);
    out.putDouble(value);
    return out;
  }

  static void deliver(byte[] message, Progress to, FieldCollector fields) {
    WireReader in = new WireReader(message);
    int kind = in.getInt();
    String text = in.getString();
    switch (kind) {
      case PHASE -> to.phase(text);
      case ITERATION -> to.iteration(in.getInt(), in.getDouble());
      case STEP -> to.step(in.getInt(), (int) in.getDouble());
      case FIELDS -> fields.accept(Parcel.read(in));
      case CHECKPOINT -> fields.add(in.getInt(), Saved.read(in));
      default -> to.note(text);
    }
  }
}
