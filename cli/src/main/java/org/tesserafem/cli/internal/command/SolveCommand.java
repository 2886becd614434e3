package org.tesserafem.cli.internal.command;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.tesserafem.cli.internal.casefile.CaseFile;
import org.tesserafem.cli.internal.output.Console;
import org.tesserafem.cli.internal.output.OutputFolder;
import org.tesserafem.cli.internal.output.ProgressLine;
import org.tesserafem.cli.internal.output.ResultsTable;
import org.tesserafem.cli.internal.output.Summary;
import org.tesserafem.cli.internal.report.Report;
import org.tesserafem.cluster.internal.members.Hosting;
import org.tesserafem.cluster.internal.members.Members;
import org.tesserafem.krylov.internal.bare.BareSolve;
import org.tesserafem.krylov.internal.solve.SolveReport;
import org.tesserafem.krylov.internal.solve.SolverSettings;
import org.tesserafem.linalg.internal.BlockMatrix;
import org.tesserafem.linalg.internal.SparseProduct;
import org.tesserafem.linalg.internal.market.MatrixMarket;

/** {@code tessera solve}. */
final class SolveCommand implements Command {
  private static final String SOLUTION = "x.mtx";

  @Override
  public Syntax syntax() {
    return new Syntax(
        "solve",
        List.of("A.mtx", "b.mtx"),
        "Solve a Matrix Market system; b defaults to A times ones.",
        List.of(
            Option.OUT_FOLDER,
            Option.SUBDOMAINS,
            Option.MEMBERS,
            Option.CLUSTER,
            Option.SET,
            Option.PLUGINS));
  }

  @Override
  public void run(Arguments arguments, Console console) {
    Path out = arguments.path(Option.OUT_FOLDER, OutputFolder.defaultFor(arguments.files().get(0)));
    try (OutputFolder folder = OutputFolder.claim(out)) {
      folder.clear(List.of(SOLUTION, Report.FILE), arguments.files());
      Plugins.with(arguments.plugins(), () -> solve(arguments, folder, console));
    }
  }

  private static void solve(Arguments arguments, OutputFolder folder, Console console) {
    SolverSettings settings = CaseFile.solverSettings(arguments.all(Option.SET));
    Hosting hosting = arguments.hosting();
    VectorModule.await();
    String table;
    try (ProgressLine progress = new ProgressLine(console, settings.tolerance());
        Members hosts = hosting.open(arguments.subdomains(), progress::note)) {
      int members = hosts == null ? 0 : hosts.count();
      int subdomains = arguments.subdomains() == 0 ? members : arguments.subdomains();
      progress.phase("reading");
      long start = System.nanoTime();
      BlockMatrix a = MatrixMarket.readMatrix(arguments.files().get(0));
      double[] b = rightHandSide(a, arguments.files(), progress);
      Map<String, Double> seconds = new LinkedHashMap<>();
      seconds.put("mesh", (System.nanoTime() - start) / 1e9);
      folder.open();
      progress.phase("setup");
      BareSolve.Result result = BareSolve.run(a, b, settings, subdomains, hosts, progress);
      SolveReport report = result.report();
      start = System.nanoTime();
      if (report.converged()) {
        MatrixMarket.writeVector(folder.file(SOLUTION), result.solution());
      }
      seconds.put("partition", result.partitionSeconds());
      seconds.put("assembly", 0.0);
      seconds.put("setup", result.setupSeconds());
      seconds.put("solve", result.solveSeconds());
      seconds.put("output", (System.nanoTime() - start) / 1e9);
      Summary summary =
          new Summary(
                  b.length,
                  result.subdomains(),
                  members,
                  hosts == null ? 0 : hosts.losses(),
                  report,
                  seconds)
              .withNotes(progress.notesWith(report.notes()));
      Report.ofSolve(arguments.files().get(0), settings, report, summary)
          .write(folder.file(Report.FILE));
      summary.write(folder.file(OutputFolder.SUMMARY));
      if (!report.converged()) {
        throw report.failure();
      }
      table =
          ResultsTable.size(b.length, result.subdomains(), members)
              + "\n"
              + ResultsTable.solve(report, seconds);
    }
    console.out().println(table + "\n" + folder.written(List.of(SOLUTION, Report.FILE)));
  }

  private static double[] rightHandSide(BlockMatrix a, List<Path> files, ProgressLine progress) {
    if (files.size() > 1) {
      return MatrixMarket.readVector(files.get(1), a.rowCount());
    }
    double[] ones = new double[a.rowCount()];
    Arrays.fill(ones, 1);
    double[] b = new double[a.rowCount()];
    SparseProduct.multiply(a, ones, b, 0, a.rowCount());
    if (Arrays.stream(b).allMatch(entry -> entry == 0)) {
      progress.note(
          "A times ones is zero, so A is singular and x = 0 solves the system; name a b.mtx");
    }
    return b;
  }
}
