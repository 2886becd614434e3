package org.tesserafem.cli.internal.command;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.tesserafem.cli.internal.casefile.Case;
import org.tesserafem.cli.internal.casefile.CaseFile;
import org.tesserafem.cli.internal.output.Console;
import org.tesserafem.cli.internal.output.OutputFolder;
import org.tesserafem.cli.internal.output.ProgressLine;
import org.tesserafem.cli.internal.output.ResultsTable;
import org.tesserafem.cli.internal.output.Summary;
import org.tesserafem.simulation.internal.result.NodalFields;
import org.tesserafem.simulation.internal.result.RunResult;
import org.tesserafem.simulation.internal.run.Run;
import org.tesserafem.simulation.internal.run.RunOptions;

/** {@code tessera run}. */
final class RunCommand implements Command {
  private static final String SOLUTION = "solution.vtu";

  @Override
  public Syntax syntax() {
    return new Syntax(
        "run",
        List.of("CASE.toml"),
        "Solve a case, and write summary.json and solution.vtu.",
        List.of(Option.OUT_FOLDER, Option.SUBDOMAINS, Option.MEMBERS, Option.SET, Option.PLUGINS));
  }

  @Override
  public void run(Arguments arguments, Console console) {
    Path out = arguments.path(Option.OUT_FOLDER, OutputFolder.defaultFor(arguments.files().get(0)));
    OutputFolder folder = OutputFolder.cleared(out, SOLUTION, arguments.files());
    Plugins.with(arguments.plugins(), () -> solve(arguments, folder, console));
  }

  private static void solve(Arguments arguments, OutputFolder folder, Console console) {
    Case given = CaseFile.read(arguments.files().get(0), arguments.all(Option.SET));
    RunOptions options =
        new RunOptions(
            arguments.subdomains(),
            arguments.members(),
            given.partitioner(),
            arguments.plugins(),
            null,
            null);
    folder.open();
    VectorModule.await();
    String report;
    try (ProgressLine progress = new ProgressLine(console, given.problem().solver().tolerance())) {
      RunResult result = Run.solve(given.mesh(), given.problem(), options, progress);
      Map<String, Double> seconds = new LinkedHashMap<>(result.seconds());
      String written = folder.file(OutputFolder.SUMMARY).toString();
      NodalFields fields = result.fields();
      if (fields != null) {
        long start = System.nanoTime();
        fields.write(folder.file(SOLUTION));
        seconds.put(
            "output", seconds.getOrDefault("output", 0.0) + (System.nanoTime() - start) / 1e9);
        written += " and " + folder.file(SOLUTION);
      }
      // The summary comes last, so that whoever finds it finds the whole result.
      Summary.of(given.title(), result, seconds, progress.notesWith(result.notes()))
          .write(folder.file(OutputFolder.SUMMARY));
      if (!result.solver().converged()) {
        throw result.solver().failure();
      }
      report = ResultsTable.of(given.title(), result, seconds) + "\nWrote " + written;
    }
    console.out().println(report);
  }
}
