package org.tesserafem.cli.internal.output;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.tesserafem.base.internal.AtomicFile;
import org.tesserafem.krylov.internal.solve.SolveReport;
import org.tesserafem.simulation.internal.result.Adaptation;
import org.tesserafem.simulation.internal.result.Course;
import org.tesserafem.simulation.internal.result.Findings;
import org.tesserafem.simulation.internal.result.RunResult;

/** Builds {@code summary.json}. Within a version, names are added but never changed or removed. */
public final class Summary {
  private static final int VERSION = 1;

  private final Map<String, Object> root = new LinkedHashMap<>();

  /** Starts with what every solve has to tell, converged or not. */
  public Summary(
      long unknowns,
      int subdomains,
      int members,
      int recoveries,
      SolveReport solver,
      Map<String, Double> seconds) {
    root.put("version", VERSION);
    root.put("status", solver.converged() ? "converged" : "not-converged");
    root.put("unknowns", unknowns);
    root.put("subdomains", subdomains);
    root.put("members", members);
    root.put("recoveries", recoveries);
    root.put("solver", solver(solver));
    root.put("seconds", seconds);
  }

  public static Summary of(
      String title, RunResult result, Map<String, Double> seconds, List<String> notes) {
    Summary summary =
        new Summary(
            result.unknowns(),
            result.subdomains(),
            result.members(),
            result.recoveries(),
            result.solver(),
            seconds);
    if (result.solver().converged()) {
      summary.add(result.findings());
      summary.add(result.course());
    }
    summary.add(result.course().adaptation());
    summary.root.put("title", title);
    summary.root.put("element", result.element());
    summary.root.put("partitioner", result.partitioner());
    return summary.withNotes(notes);
  }

  public Summary withNotes(List<String> notes) {
    root.put("notes", notes);
    return this;
  }

  public Map<String, Object> entries() {
    return root;
  }

  public void write(Path file) {
    byte[] bytes = Json.of(root).getBytes(StandardCharsets.US_ASCII);
    AtomicFile.write(file, out -> out.write(bytes));
  }

  private void add(Findings findings) {
    Map<String, Object> fields = new LinkedHashMap<>();
    for (Map.Entry<String, double[]> range : findings.ranges().entrySet()) {
      Map<String, Double> ends = new LinkedHashMap<>();
      ends.put("min", range.getValue()[0]);
      ends.put("max", range.getValue()[1]);
      fields.put(range.getKey(), ends);
    }
    root.put("fields", fields);
    root.put("averaged", findings.averaged());
    root.put("probes", findings.probes());
    root.put("reactions", findings.reactions());
    putUnlessEmpty("loads", findings.loads());
    if (!findings.errors().isEmpty()) {
      root.put("errors", findings.errors());
    }
  }

  private void add(Course course) {
    int steps = course.times().length - 1;
    if (steps >= 0) {
      root.put("time", course.times()[steps]);
      root.put("steps", steps);
    }
    putUnlessEmpty("frequencies", course.frequencies());
    putUnlessEmpty("newtonResiduals", course.newtonResiduals());
  }

  private void add(Adaptation adaptation) {
    List<Object> passes = new ArrayList<>();
    for (Adaptation.Pass pass : adaptation.passes()) {
      Map<String, Object> entry = new LinkedHashMap<>();
      entry.put("cells", pass.cells());
      entry.put("unknowns", pass.unknowns());
      entry.put("iterations", pass.iterations());
      entry.put("estimatedError", pass.estimate());
      entry.put("imbalance", pass.imbalance());
      if (!pass.errors().isEmpty()) {
        entry.put("errors", pass.errors());
      }
      passes.add(entry);
    }
    if (!passes.isEmpty()) {
      Map<String, Object> adapt = new LinkedHashMap<>();
      adapt.put("targetMet", adaptation.met());
      adapt.put("passes", passes);
      root.put("adapt", adapt);
    }
  }

  private void putUnlessEmpty(String name, double[] values) {
    if (values.length > 0) {
      root.put(name, values);
    }
  }

  private static Map<String, Object> solver(SolveReport report) {
    Map<String, Object> solver = new LinkedHashMap<>();
    solver.put("method", report.method());
    solver.put("preconditioner", report.preconditioner());
    solver.put("iterations", report.iterations());
    solver.put("relativeResidual", report.relativeResidual());
    solver.put("reason", report.reason().name().toLowerCase(Locale.ROOT).replace('_', '-'));
    solver.put("description", report.description());
    if (report.eigenvalueRange().length > 0) {
      solver.put("eigenvalueRange", report.eigenvalueRange());
    }
    solver.put("figures", report.figures());
    return solver;
  }
}
