package org.tesserafem.cli.internal.output;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.tesserafem.krylov.internal.solve.SolveReport;
import org.tesserafem.simulation.internal.result.Adaptation;
import org.tesserafem.simulation.internal.result.Course;
import org.tesserafem.simulation.internal.result.Findings;
import org.tesserafem.simulation.internal.result.RunResult;

/** The few lines that sum up a converged run for its user. */
public final class ResultsTable {
  private static final List<String> FORCES = List.of("ux", "uy", "uz");

  private ResultsTable() {}

  public static String of(String title, RunResult result, Map<String, Double> seconds) {
    Findings findings = result.findings();
    StringBuilder text = new StringBuilder(title.isEmpty() ? "" : title + "\n");
    text.append(size(result.unknowns(), result.subdomains(), result.members()));
    text.append("; element ").append(result.element()).append('\n');
    text.append(solve(result.solver(), seconds)).append(course(result.course()));
    text.append(passes(result.course().adaptation()));

    Columns ranges = new Columns("field", List.of("min", "max"));
    for (Map.Entry<String, double[]> range : findings.ranges().entrySet()) {
      ranges.row(range.getKey(), range.getValue());
    }
    text.append(ranges);
    if (!result.components().containsAll(findings.ranges().keySet())) {
      text.append(findings.ranges().containsKey("von_mises") ? "Stresses" : "Derived results");
      text.append(
          findings.averaged()
              ? " are averaged at the nodes, within each material.\n"
              : " are each cell's own, not averaged.\n");
    }
    text.append(values("probe", findings.probes()));
    text.append(reactions(findings, result.components()));
    return text.append(values("error", findings.errors())).toString();
  }

  /** Returns the start of a line on the problem's size and where it ran. */
  public static String size(long unknowns, int subdomains, int members) {
    String hosts = members == 0 ? "" : " on " + Numbers.count(members, "member");
    return Numbers.count(unknowns, "unknown")
        + " in "
        + Numbers.count(subdomains, "subdomain")
        + hosts;
  }

  /** Returns a line on the solver and one on the time. */
  public static String solve(SolveReport solver, Map<String, Double> seconds) {
    StringJoiner phases = new StringJoiner(", ", "seconds: ", "\n");
    for (Map.Entry<String, Double> phase : seconds.entrySet()) {
      phases.add(phase.getKey() + " " + Numbers.seconds(phase.getValue()));
    }
    return solver.method()
        + (solver.preconditioner().equals("none") ? "" : " with " + solver.preconditioner())
        + ": "
        + Numbers.count(solver.iterations(), "iteration")
        + ", relative residual "
        + Numbers.of(solver.relativeResidual(), 2)
        + "\n"
        + phases;
  }

  private static String course(Course course) {
    StringBuilder text = new StringBuilder();
    int iterations = course.newtonResiduals().length - 1;
    if (iterations >= 0) {
      text.append("Newton, in the last step: " + Numbers.count(iterations, "iteration"));
      text.append(
          ", relative residual " + Numbers.of(course.newtonResiduals()[iterations], 2) + "\n");
    }
    int steps = course.times().length - 1;
    if (steps >= 0) {
      text.append(
          "Values at time "
              + Numbers.of(course.times()[steps])
              + ", after "
              + Numbers.count(steps, "step")
              + ":\n");
    }
    Columns modes = new Columns("mode", List.of("frequency"));
    for (int mode = 0; mode < course.frequencies().length; mode++) {
      modes.row(Integer.toString(mode + 1), course.frequencies()[mode]);
    }
    text.append(modes);
    return course.frequencies().length == 0
        ? text.toString()
        : text + "The values below are those of mode 1.\n";
  }

  private static String passes(Adaptation adaptation) {
    if (adaptation.passes().isEmpty()) {
      return "";
    }
    Columns table =
        new Columns("pass", List.of("cells", "unknowns", "iterations", "estimated error"));
    int number = 0;
    for (Adaptation.Pass pass : adaptation.passes()) {
      table.row(
          Integer.toString(++number),
          List.of(
              Long.toString(pass.cells()),
              Long.toString(pass.unknowns()),
              Integer.toString(pass.iterations()),
              Numbers.of(pass.estimate(), 3)));
    }
    return table
        + (adaptation.met() ? "The target was met." : "The target was NOT met.")
        + " The values below are those of the last pass.\n";
  }

  private static Columns values(String what, Map<String, Double> values) {
    Columns table = new Columns(what, List.of("value"));
    for (Map.Entry<String, Double> value : values.entrySet()) {
      table.row(value.getKey(), value.getValue());
    }
    return table;
  }

  /**
   * Loads and reactions cancel in a solid at rest; elsewhere transfer or convection takes a share.
   */
  private static String reactions(Findings findings, List<String> components) {
    Columns table = new Columns("reaction", components);
    double[] sum = findings.loads().clone();
    for (Map.Entry<String, double[]> reaction : findings.reactions().entrySet()) {
      table.row(reaction.getKey(), reaction.getValue());
      for (int i = 0; i < sum.length; i++) {
        sum[i] += reaction.getValue()[i];
      }
    }
    String remark = "";
    if (!Collections.disjoint(components, FORCES)
        && sum.length > 0
        && !findings.reactions().isEmpty()) {
      table.row("(applied loads)", findings.loads());
      List<String> balance = new ArrayList<>();
      for (int i = 0; i < sum.length; i++) {
        // Moments at nodes do not cancel, as the forces have lever arms.
        String name = components.get(i);
        boolean radial = findings.axisymmetric() && name.equals("ux");
        balance.add(FORCES.contains(name) && !radial ? Numbers.of(sum[i]) : "-");
        if (radial) {
          remark =
              "Radial forces are summed around the axis. They need not cancel, as hoop stress"
                  + " carries them.\n";
        }
      }
      table.row("(out of balance)", balance);
    }
    return table + remark;
  }
}
