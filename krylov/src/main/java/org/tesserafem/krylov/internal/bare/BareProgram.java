package org.tesserafem.krylov.internal.bare;

import java.util.function.Consumer;
import org.tesserafem.base.internal.WireReader;
import org.tesserafem.base.internal.WireWriter;
import org.tesserafem.cluster.internal.Communicator;
import org.tesserafem.cluster.internal.members.SubdomainProgram;
import org.tesserafem.cluster.internal.members.Task;
import org.tesserafem.krylov.internal.solve.Monitor;
import org.tesserafem.krylov.internal.solve.SolverSettings;

/** Both ends of a bare solve on members: what is submitted, and what a member runs. */
public final class BareProgram implements SubdomainProgram {
  private static final String NAME = "matrix";

  @Override
  public String name() {
    return NAME;
  }

  /** A split system as the submitter hands it to members. */
  record Submission(
      int subdomains, MatrixSplit split, long memory, SolverSettings settings, Monitor monitor)
      implements Task {
    @Override
    public String program() {
      return NAME;
    }

    @Override
    public byte[] common() {
      WireWriter out = new WireWriter();
      settings.write(out);
      return out.toBytes();
    }

    @Override
    public byte[] input(int subdomain) {
      WireWriter out = new WireWriter();
      split.piece(subdomain).write(out);
      return out.toBytes();
    }

    @Override
    public void progress(byte[] news) {
      tell(news, monitor);
    }

    @Override
    public void note(String text) {
      monitor.note(text);
    }
  }

  @Override
  public void check(byte[] common) {
    SolverSettings.read(new WireReader(common)).check();
  }

  @Override
  public byte[] run(SubdomainProgram.Setting setting, byte[] input) {
    Communicator communicator = setting.communicator();
    SolverSettings settings = SolverSettings.read(new WireReader(setting.common()));
    Monitor monitor = communicator.rank() == 0 ? new Relay(setting.progress()) : Monitor.NONE;
    return MatrixPiece.read(new WireReader(input))
        .solve(communicator, settings, monitor, setting.checkpoints())
        .encode();
  }

  static void tell(byte[] news, Monitor monitor) {
    WireReader in = new WireReader(news);
    if (in.getBoolean()) {
      monitor.note(in.getString());
    } else {
      monitor.iteration(in.getInt(), in.getDouble());
    }
  }

  private record Relay(Consumer<byte[]> progress) implements Monitor {
    @Override
    public void iteration(int number, double relativeResidual) {
      WireWriter out = new WireWriter();
      out.putBoolean(false);
      out.putInt(number);
      out.putDouble(relativeResidual);
      progress.accept(out.toBytes());
    }

    @Override
    public void note(String text) {
      WireWriter out = new WireWriter();
      out.putBoolean(true);
      out.putString(text);
      progress.accept(out.toBytes());
    }
  }
}
