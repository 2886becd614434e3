package org.tesserafem.simulation.internal.run;

import java.util.function.Consumer;
import org.tesserafem.base.internal.WireReader;
import org.tesserafem.base.internal.WireWriter;
import org.tesserafem.cluster.internal.Communicator;
import org.tesserafem.cluster.internal.members.SubdomainProgram;
import org.tesserafem.krylov.internal.solve.SolverSettings;
import org.tesserafem.partition.internal.Decomposition;
import org.tesserafem.simulation.internal.spec.ProblemSpec;
import org.tesserafem.simulation.internal.spec.SpecWire;

/** A problem as a job for members: a mesh piece, and the problem as data or as a class name. */
public abstract class MemberJob implements SubdomainProgram {
  static final String NAME = "problem";

  /** Returns the problem that a class on this member's class path states. */
  protected abstract ProblemSpec define(String className);

  @Override
  public final String name() {
    return NAME;
  }

  /** Returns the part of the input that all subdomains share. */
  static byte[] encodeProblem(ProblemSpec spec, RunOptions options) {
    String definition = options.definition();
    WireWriter out = new WireWriter();
    out.putBoolean(options.series() != null);
    out.putLong(options.pieces().mostCells(true));
    out.putString(definition == null ? "" : definition);
    if (definition == null) {
      SpecWire.write(out, spec);
    } else {
      spec.solver().write(out);
      out.putBoolean(spec.keepFields());
    }
    return out.toBytes();
  }

  static byte[] input(byte[] problem, byte[] piece) {
    WireWriter out = new WireWriter();
    out.putBytes(problem);
    out.putBytes(piece);
    return out.toBytes();
  }

  @Override
  public final byte[] run(Communicator communicator, byte[] input, Consumer<byte[]> progress) {
    WireReader in = new WireReader(input);
    WireReader problem = new WireReader(in.getBytes());
    ProgressWire wire = new ProgressWire(progress);
    FieldOutlet outlet = new FieldOutlet(problem.getBoolean(), problem.getLong(), wire);
    ProblemSpec spec = decodeProblem(problem);
    return SubdomainResult.compute(
            communicator, () -> Decomposition.decode(in.getBytes()), spec, wire, outlet)
        .encode();
  }

  private ProblemSpec decodeProblem(WireReader in) {
    String definition = in.getString();
    if (definition.isEmpty()) {
      return SpecWire.read(in);
    }
    ProblemSpec stated = define(definition);
    return new ProblemSpec(
        stated.model(),
        stated.analysis(),
        stated.regions(),
        stated.boundaries(),
        stated.probes(),
        stated.exact(),
        SolverSettings.read(in),
        in.getBoolean());
  }
}
