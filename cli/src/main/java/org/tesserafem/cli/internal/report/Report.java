package org.tesserafem.cli.internal.report;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tesserafem.cli.internal.casefile.Case;
import org.tesserafem.cli.internal.output.StudyResults;
import org.tesserafem.cli.internal.output.Summary;
import org.tesserafem.krylov.internal.solve.SolveReport;
import org.tesserafem.krylov.internal.solve.SolverSettings;
import org.tesserafem.simulation.internal.picture.Picture;
import org.tesserafem.simulation.internal.picture.Scene;
import org.tesserafem.simulation.internal.result.Course;
import org.tesserafem.simulation.internal.result.RunResult;
import org.tesserafem.simulation.internal.study.Study;

/** Gathers what {@code report.html} shows of a run, a bare solve or a study. */
public final class Report {
  public static final String FILE = "report.html";
  private static final byte[] NO_PICTURE = {};

  private final Map<String, Object> data = new LinkedHashMap<>();
  private final Page page;

  private Report(String command, String title, byte[] arrays) {
    page = new Page(title, arrays);
    data.put("command", command);
    data.put("title", title);
  }

  /**
   * Returns the report of {@code tessera run}, all but its summary.
   *
   * @param picture null if the fields were not kept
   */
  public static Report ofRun(Path file, Case given, RunResult result, @Nullable Picture picture) {
    String name = String.valueOf(file.getFileName());
    Scene scene = picture == null || !result.solver().converged() ? null : picture.scene();
    PictureData packed = picture == null || scene == null ? null : new PictureData(picture, scene);
    String title = given.title().isBlank() ? name : given.title();
    Report report = new Report("run", title, packed == null ? NO_PICTURE : packed.bytes());
    report.addSolve(name, result.solver(), given.problem().solver());
    report.data.put("model", given.problem().model().physics().name());
    report.data.put("components", result.components());
    report.data.put("settings", given.settings());
    report.add(result.course());
    if (packed != null) {
      report.data.put("picture", packed.description());
    }
    return report;
  }

  /** Returns the report of {@code tessera solve}. */
  public static Report ofSolve(
      Path matrix, SolverSettings settings, SolveReport solve, Summary summary) {
    String name = String.valueOf(matrix.getFileName());
    Report report = new Report("solve", "The linear system of " + name, NO_PICTURE);
    report.addSolve(name, solve, settings);
    return report.with(summary);
  }

  /** Returns the report of {@code tessera study}. */
  public static Report ofStudy(Study study, boolean full, StudyResults results) {
    Report report = new Report("study", "Study: " + study.name(), NO_PICTURE);
    List<Object> experiments = new ArrayList<>();
    for (Map.Entry<String, List<StudyResults.Figure>> one : results.experiments().entrySet()) {
      List<Object> rows = new ArrayList<>();
      for (StudyResults.Figure figure : one.getValue()) {
        rows.add(List.of(figure.setting(), figure.published(), figure.measured()));
      }
      experiments.add(List.of(one.getKey(), rows));
    }
    report.data.put("source", full ? "published sizes" : "default sizes");
    report.data.put("purpose", study.purpose());
    report.data.put("experiments", experiments);
    report.data.put("notes", List.copyOf(results.notes()));
    return report;
  }

  private void addSolve(String source, SolveReport solve, SolverSettings asked) {
    data.put("source", source);
    data.put("residuals", Curve.of(new double[0], solve.history()));
    Map<String, Object> settings = new LinkedHashMap<>();
    settings.put("method", asked.method());
    settings.put("preconditioner", asked.preconditioner());
    settings.put("layout", asked.layout());
    settings.put("tolerance", asked.tolerance());
    settings.put("max_iterations", asked.maxIterations());
    settings.put("restart", asked.restart());
    settings.putAll(asked.options());
    data.put("solverSettings", settings);
    if (!solve.converged()) {
      data.put("failure", String.valueOf(solve.failure().getMessage()));
    }
  }

  private void add(Course course) {
    List<Object> histories = new ArrayList<>();
    for (Map.Entry<String, double[]> probe : course.probes().entrySet()) {
      histories.add(List.of(probe.getKey(), Curve.of(course.times(), probe.getValue())));
    }
    if (course.energies().length > 0) {
      histories.add(
          List.of("Kinetic and strain energy", Curve.of(course.times(), course.energies())));
    }
    data.put("histories", histories);
    data.put("newtonResiduals", course.newtonResiduals());
  }

  public Report with(Summary summary) {
    data.put("summary", summary.entries());
    return this;
  }

  public void write(Path file) {
    page.write(file, data);
  }
}
