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
import org.tesserafem.simulation.internal.spec.MeshCheck;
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

  static final List<Key> KEYS =
      List.of(
          Key.of("title", Key.Kind.TEXT, "A line that heads the results."),
          Key.of("parameters", Key.Kind.TABLE, "Named constants for expressions."),
          Key.of("mesh", Key.Kind.TABLE, "A mesh file, or a shape to mesh."),
          Key.of("physics", Key.Kind.TABLE, "The model and its element."),
          Key.of("region", Key.Kind.TABLES, "Materials and loads of some cells, or of all."),
          Key.of("boundary", Key.Kind.TABLES, "Supports and loads of a part of the boundary."),
          Key.of("analysis", Key.Kind.TABLE, "Static, transient or modal."),
          Key.of("adapt", Key.Kind.TABLE, "Refinement where the estimated error is large."),
          Key.of("partition", Key.Kind.TABLE, "The split into subdomains."),
          Key.of("solver", Key.Kind.TABLE, "The linear solver."),
          Key.of("probe", Key.Kind.TABLES, "A result at a point."),
          Key.of("verify", Key.Kind.TABLE, "An exact solution to compare with."),
          Key.of("output", Key.Kind.TABLE, "What is written."));

  private CaseFile() {}

  /**
   * Returns the case, or throws an {@link InputException} with a line for each mistake.
   *
   * @param overrides assignments of the form KEY=VALUE
   */
  public static Case read(Path file, List<String> overrides) {
    String text = InputFile.readText(file, MAX_BYTES);
    Node root = TomlTree.parse(text, Place.file(file.toString()));
    Mistakes mistakes = new Mistakes(file.toString(), text);
    Parameters parameters = new Parameters(mistakes);
    Table top = new Table("", root, parameters, mistakes);
    top.declare(KEYS);
    Set<String> ownParameters = new TreeSet<>(top.table("parameters").nodes().keySet());
    Overrides.apply(root, overrides, mistakes);
    top.allow(KEYS);
    parameters.define(top.table("parameters"));

    String title = Objects.requireNonNullElse(top.text("title"), "");
    Supplier<MeshSource> mesh = MeshTable.read(top.table("mesh"), file);
    ModelSpec model = PhysicsTable.read(top.table("physics"));
    ModelNames names = new ModelNames(model == null ? null : model.physics());
    List<Entry> regions = EntryTables.read(top.tables("region"), "region", names);
    List<Entry> boundaries = EntryTables.read(top.tables("boundary"), "boundary", names);
    OutputTable output = OutputTable.read(top.table("output"));
    AnalysisSpec analysis = AnalysisTable.read(top.table("analysis"), output.every());
    String partitioner = PartitionTable.read(top.table("partition"));
    AdaptSpec adapt = top.has("adapt") ? AdaptTable.read(top.table("adapt"), partitioner) : null;
    SolverSettings solver = SolverTable.read(top.table("solver"));
    List<Probe> probes = ProbeTables.read(top.tables("probe"), names);
    Setting exact = VerifyTable.read(top.table("verify"));

    parameters.refuseUnused(ownParameters);
    if (model != null && (mesh == null || !parameters.areSound())) {
      for (String kind : List.of("region", "boundary")) {
        EntryTables.refuseUnknown(top.tables(kind), names.entryKeys(kind));
      }
    }
    if (mesh != null && model == null && parameters.areSound()) {
      addMistakes(() -> MeshCheck.groups(regions, boundaries, mesh.get()), mistakes);
    }
    if (mesh == null || model == null) {
      throw mistakes.failure();
    }
    ProblemSpec problem =
        new ProblemSpec(
            model,
            analysis,
            regions,
            boundaries,
            probes,
            exact,
            solver,
            output.fields(),
            adapt,
            output.averaged());
    if (mistakes.count() > 0) {
      if (parameters.areSound()) {
        addMistakes(() -> SpecCheck.mistakes(problem, mesh.get()), mistakes);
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

  /** Asks the model and the mesh now, so that the user need not mend the file twice. */
  private static void addMistakes(Supplier<List<String>> check, Mistakes mistakes) {
    try {
      mistakes.addPlaced(new InputException(String.join("\n", check.get())));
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
    top.allow(KEYS.stream().filter(key -> key.name().equals("solver")).toList());
    SolverSettings solver = SolverTable.read(top.table("solver"));
    if (mistakes.count() > 0) {
      throw mistakes.failure();
    }
    return solver;
  }
}
