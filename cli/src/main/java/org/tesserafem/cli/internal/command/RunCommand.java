package org.tesserafem.cli.internal.command;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import org.tesserafem.cli.internal.casefile.Case;
import org.tesserafem.cli.internal.casefile.CaseFile;
import org.tesserafem.cli.internal.output.Console;
import org.tesserafem.cli.internal.output.OutputFolder;
import org.tesserafem.cli.internal.output.ProgressLine;
import org.tesserafem.cli.internal.output.ResultsTable;
import org.tesserafem.cli.internal.output.Summary;
import org.tesserafem.cli.internal.report.Report;
import org.tesserafem.simulation.internal.checkpoint.CheckpointFile;
import org.tesserafem.simulation.internal.picture.Picture;
import org.tesserafem.simulation.internal.result.Course;
import org.tesserafem.simulation.internal.result.NodalFields;
import org.tesserafem.simulation.internal.result.PieceFiles;
import org.tesserafem.simulation.internal.result.RunResult;
import org.tesserafem.simulation.internal.result.SeriesFile;
import org.tesserafem.simulation.internal.run.PieceOptions;
import org.tesserafem.simulation.internal.run.Run;
import org.tesserafem.simulation.internal.run.RunOptions;

/** {@code tessera run}. */
final class RunCommand implements Command {
  private static final String SOLUTION = "solution.vtu";
  private static final String PIECES = "solution.pvtu";
  private static final String SERIES = "solution.pvd";
  private static final String HISTORY = "history.csv";
  private static final String CHECKPOINT = "checkpoint.bin";

  @Override
  public Syntax syntax() {
    return new Syntax(
        "run",
        List.of("CASE.toml"),
        "Solve a case, and write summary.json, the solution and a report.",
        List.of(
            Option.OUT_FOLDER,
            Option.SUBDOMAINS,
            Option.MEMBERS,
            Option.CLUSTER,
            Option.SET,
            Option.RESUME,
            Option.PLUGINS));
  }

  @Override
  public void run(Arguments arguments, Console console) {
    Path out = arguments.path(Option.OUT_FOLDER, OutputFolder.defaultFor(arguments.files().get(0)));
    try (OutputFolder folder = OutputFolder.claim(out)) {
      if (arguments.has(Option.RESUME)) {
        Plugins.with(arguments.plugins(), () -> resume(arguments, folder, console));
      } else {
        clear(arguments, folder);
        Plugins.with(arguments.plugins(), () -> start(arguments, folder, console));
      }
    }
  }

  private static void start(Arguments arguments, OutputFolder folder, Console console) {
    Case given = CaseFile.read(arguments.files().get(0), arguments.all(Option.SET));
    solve(
        arguments,
        given,
        folder,
        new CheckpointFile(folder.file(CHECKPOINT), given.statement()),
        console);
  }

  /** Removes nothing until the checkpoint is known to fit the case. */
  private static void resume(Arguments arguments, OutputFolder folder, Console console) {
    Case given = CaseFile.read(arguments.files().get(0), arguments.all(Option.SET));
    CheckpointFile checkpoint = new CheckpointFile(folder.file(CHECKPOINT), given.statement());
    checkpoint.open();
    clear(arguments, folder);
    solve(arguments, given, folder, checkpoint, console);
  }

  private static void clear(Arguments arguments, OutputFolder folder) {
    folder.clear(List.of(SOLUTION, PIECES, HISTORY, Report.FILE), arguments.files());
    if (folder.isHeld()) {
      PieceFiles.remove(folder.file(PIECES));
      if (!arguments.has(Option.RESUME)) {
        CheckpointFile.remove(folder.file(CHECKPOINT));
        // Opening a series removes an earlier one.
        new SeriesFile(folder.file(SERIES)).close();
      }
    }
  }

  private static void solve(
      Arguments arguments,
      Case given,
      OutputFolder folder,
      CheckpointFile checkpoint,
      Console console) {
    Path series = given.problem().keepFields() ? folder.file(SERIES) : null;
    Picture picture =
        given.report() && series != null ? Picture.of(given.problem().analysis()) : null;
    RunOptions options =
        new RunOptions(
            arguments.subdomains(),
            arguments.hosting(),
            given.partitioner(),
            series,
            null,
            new PieceOptions(folder.file(PIECES), given.pieces()),
            checkpoint,
            picture);
    folder.open();
    VectorModule.await();
    String table;
    try (checkpoint;
        ProgressLine progress = new ProgressLine(console, given.problem().solver().tolerance())) {
      RunResult result = Run.solve(given.mesh(), given.problem(), options, progress);
      Map<String, Double> seconds = new LinkedHashMap<>(result.seconds());
      long start = System.nanoTime();
      // Writing the solution keeps one core busy, so another prepares the report.
      CompletableFuture<Report> report =
          given.report()
              ? CompletableFuture.supplyAsync(
                  () -> Report.ofRun(arguments.files().get(0), given, result, picture))
              : null;
      if (result.solver().converged()) {
        writeSolution(result, folder);
      }
      double before = seconds.getOrDefault("output", 0.0);
      seconds.put("output", before + (System.nanoTime() - start) / 1e9);
      Summary summary =
          Summary.of(given.title(), result, seconds, progress.notesWith(result.notes()));
      if (report != null) {
        awaited(report).with(summary).write(folder.file(Report.FILE));
        seconds.put("output", before + (System.nanoTime() - start) / 1e9);
      }
      // The summary comes last, so that whoever finds it finds the whole result.
      summary.write(folder.file(OutputFolder.SUMMARY));
      if (!result.solver().converged()) {
        throw result.solver().failure();
      }
      checkpoint.discard();
      table = ResultsTable.of(given.title(), result, seconds);
    }
    console
        .out()
        .println(
            table + "\n" + folder.written(List.of(SOLUTION, PIECES, SERIES, HISTORY, Report.FILE)));
  }

  private static Report awaited(CompletableFuture<Report> report) {
    try {
      return report.join();
    } catch (CompletionException e) {
      // A lack of memory has a message of its own.
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e;
    }
  }

  private static void writeSolution(RunResult result, OutputFolder folder) {
    NodalFields fields = result.fields();
    if (fields != null) {
      fields.write(folder.file(SOLUTION));
    }
    Course course = result.course();
    if (course.times().length > 0) {
      course.writeHistory(folder.file(HISTORY));
    }
  }
}
