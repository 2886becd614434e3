package org.tesserafem.cli.internal.casefile;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import org.tesserafem.assembly.internal.form.Setting;
import org.tesserafem.base.InputException;
import org.tesserafem.base.internal.InputFile;
import org.tesserafem.krylov.internal.solve.SolverSettings;
import org.tesserafem.mesh.MeshSource;
import org.tesserafem.simulation.internal.spec.AdaptSpec;
import org.tesserafem.simulation.internal.spec.AnalysisSpec;
import org.tesserafem.simulation.internal.spec.Entry;
import org.tesserafem.simulation.internal.spec.ModelSpec;
import org.tesserafem.simulation.internal.spec.Probe;
import org.tesserafem.simulation.internal.spec.ProblemSpec;
import org.tesserafem.simulation.internal.spec.SpecCheck;

/**
 * Reads a case file and checks its structure. What depends on the model or the mesh is checked when
 * the case runs.
 */
public final class CaseFile {
  private static final int MAX_BYTES = 4 << 20;
  private static final List<String> KEYS =
      List.of(
          "title",
          "parameters",
          "mesh",
          "physics",
          "region",
          "boundary",
          "analysis",
          "adapt",
          "partition",
          "solver",
          "probe",
          "verify",
          "output");

  private CaseFile() {}

  /**
   * Returns the case, or throws an {@link InputException} with a line for each mistake.
   *
   * @param overrides assignments of the form KEY=VALUE
   */
  public static Case read(Path file, List<String> overrides) {
    Node root = TomlTree.parse(InputFile.readText(file, MAX_BYTES), Place.file(file.toString()));
    Mistakes mistakes = new Mistakes();
    Parameters parameters = new Parameters(mistakes);
    Table top = new Table("", root, parameters, mistakes);
    Set<String> ownParameters = new TreeSet<>(top.table("parameters").nodes().keySet());
    Overrides.apply(root, overrides, mistakes);
    top.allow(KEYS);
    parameters.define(top.table("parameters"));

    String title = Objects.requireNonNullElse(top.text("title"), "");
    Supplier<MeshSource> mesh = MeshTable.read(top.table("mesh"), file);
    ModelSpec model = PhysicsTable.read(top.table("physics"));
    List<Entry> regions = EntryTables.read(top.tables("region"));
    List<Entry> boundaries = EntryTables.read(top.tables("boundary"));
    OutputTable output = OutputTable.read(top.table("output"));
    AnalysisSpec analysis = AnalysisTable.read(top.table("analysis"), output.every());
    String partitioner = PartitionTable.read(top.table("partition"));
    AdaptSpec adapt = top.has("adapt") ? AdaptTable.read(top.table("adapt"), partitioner) : null;
    SolverSettings solver = SolverTable.read(top.table("solver"));
    List<Probe> probes = ProbeTables.read(top.tables("probe"));
    Setting exact = VerifyTable.read(top.table("verify"));

    parameters.refuseUnused(ownParameters);
    if (mesh == null || model == null) {
      throw mistakes.failure();
    }
    ProblemSpec problem =
        new ProblemSpec(
            model, analysis, regions, boundaries, probes, exact, solver, output.fields(), adapt);
    if (mistakes.count() > 0) {
      if (parameters.areSound()) {
        addModelMistakes(mesh, problem, mistakes);
      }
      throw mistakes.failure();
    }
    return new Case(
        title,
        mesh,
        problem,
        partitioner,
        output.pieces(),
        analysis instanceof AnalysisSpec.Transient ? Statement.of(top.nodes()) : Map.of(),
        output.report(),
        output.report() ? Listing.of(top.nodes()) : List.of());
  }

  /** Asks the model now, so that its user need not mend the file twice. */
  private static void addModelMistakes(
      Supplier<MeshSource> mesh, ProblemSpec problem, Mistakes mistakes) {
    try {
      SpecCheck.declare(problem, mesh.get());
    } catch (InputException e) {
      mistakes.addPlaced(e);
    }
  }

  /** Returns the solver's settings from overrides alone, for a system that has no case file. */
  public static SolverSettings solverSettings(List<String> overrides) {
    Node root = Node.emptyTable(Place.file("--set"));
    Mistakes mistakes = new Mistakes();
    Overrides.apply(root, overrides, mistakes);
    Table top = new Table("", root, new Parameters(mistakes), mistakes);
    top.allow(List.of("solver"));
    SolverSettings solver = SolverTable.read(top.table("solver"));
    if (mistakes.count() > 0) {
      throw mistakes.failure();
    }
    return solver;
  }
}
