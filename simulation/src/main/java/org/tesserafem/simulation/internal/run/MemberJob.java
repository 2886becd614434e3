package org.tesserafem.simulation.internal.run;

import org.jspecify.annotations.Nullable;
import org.tesserafem.assembly.internal.form.Setting;
import org.tesserafem.base.internal.WireReader;
import org.tesserafem.base.internal.WireWriter;
import org.tesserafem.cluster.internal.members.SubdomainProgram;
import org.tesserafem.krylov.internal.solve.SolverSettings;
import org.tesserafem.mesh.internal.CellType;
import org.tesserafem.mesh.internal.refine.MeshOutline;
import org.tesserafem.partition.internal.Decomposition;
import org.tesserafem.simulation.internal.checkpoint.Keeping;
import org.tesserafem.simulation.internal.checkpoint.Saved;
import org.tesserafem.simulation.internal.spec.AdaptSpec;
import org.tesserafem.simulation.internal.spec.ProblemSpec;
import org.tesserafem.simulation.internal.spec.SpecCheck;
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
  static byte[] encodeProblem(ProblemSpec spec, RunOptions options, MeshOutline mesh) {
    String definition = options.definition();
    WireWriter out = new WireWriter();
    out.putString(definition == null ? "" : definition);
    if (definition == null) {
      SpecWire.write(out, spec);
    } else {
      spec.solver().write(out);
      out.putBoolean(spec.keepFields());
      AdaptSpec.write(out, spec.adapt());
      out.putBoolean(spec.averaged());
    }
    out.putList(mesh.types(), type -> out.putString(type.name()));
    out.putInt(mesh.spaceDimension());
    out.putBoolean(options.series() != null);
    out.putLong(options.pieces().mostCells(true));
    out.putInt(options.picturePoints());
    out.putBoolean(options.checkpoint() != null);
    return out.toBytes();
  }

  /** Returns a subdomain's own input. */
  static byte[] input(byte[] piece, @Nullable Saved resumed) {
    WireWriter out = new WireWriter();
    out.putBoolean(resumed != null);
    if (resumed != null) {
      resumed.write(out);
    }
    out.putBytes(piece);
    return out.toBytes();
  }

  /** Reads the problem, and looks up its model, its element and its solver. */
  private ProblemSpec decodeChecked(WireReader in) {
    ProblemSpec spec = decodeProblem(in);
    spec.solver().check();
    SpecCheck.declare(spec, in.getList(() -> CellType.valueOf(in.getString())), in.getInt());
    return spec;
  }

  @Override
  public final void check(byte[] common) {
    decodeChecked(new WireReader(common));
  }

  @Override
  public final byte[] run(Setting setting, byte[] input) {
    WireReader problem = new WireReader(setting.common());
    ProblemSpec spec = decodeChecked(problem);
    ProgressWire wire = new ProgressWire(setting.progress());
    FieldOutlet outlet =
        new FieldOutlet(problem.getBoolean(), problem.getLong(), problem.getInt(), wire);
    WireReader own = new WireReader(input);
    Keeping keeping =
        new Keeping(
            setting.checkpoints(),
            problem.getBoolean() ? wire : null,
            own.getBoolean() ? Saved.read(own) : null);
    SubdomainResult result =
        SubdomainResult.compute(
            setting.communicator(),
            () -> Decomposition.decode(own.getBytes()),
            spec,
            wire,
            outlet,
            keeping);
    return setting.communicator().rank() == 0 ? result.encode() : new byte[0];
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
        in.getBoolean(),
        AdaptSpec.read(in),
        in.getBoolean());
  }
}
