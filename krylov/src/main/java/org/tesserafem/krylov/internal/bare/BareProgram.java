package org.tesserafem.krylov.internal.bare;

import java.util.List;
import java.util.function.Consumer;
import org.tesserafem.base.internal.WireReader;
import org.tesserafem.base.internal.WireWriter;
import org.tesserafem.cluster.internal.Communicator;
import org.tesserafem.cluster.internal.members.LocalMembers;
import org.tesserafem.cluster.internal.members.SubdomainProgram;
import org.tesserafem.krylov.internal.solve.Monitor;
import org.tesserafem.krylov.internal.solve.SolverSettings;

/** Both ends of a bare solve on members: what is submitted, and what a member runs. */
public final class BareProgram implements SubdomainProgram {
  private static final String NAME = "matrix";

  @Override
  public String name() {
    return NAME;
  }

  static List<PieceResult> submit(
      LocalMembers members,
      int parts,
      MatrixSplit split,
      SolverSettings settings,
      Monitor monitor) {
    return members
        .run(NAME, parts, rank -> input(split.piece(rank), settings), news -> tell(news, monitor))
        .stream()
        .map(PieceResult::decode)
        .toList();
  }

  static byte[] input(MatrixPiece piece, SolverSettings settings) {
    WireWriter out = new WireWriter();
    settings.write(out);
    piece.write(out);
    return out.toBytes();
  }

  @Override
  public byte[] run(Communicator communicator, byte[] input, Consumer<byte[]> progress) {
    WireReader in = new WireReader(input);
    SolverSettings settings = SolverSettings.read(in);
    Monitor monitor = communicator.rank() == 0 ? new Relay(progress) : Monitor.NONE;
    return MatrixPiece.read(in).solve(communicator, settings, monitor).encode();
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
