package org.tesserafem.examples.internal.sbs;

import java.util.Optional;
import org.tesserafem.simulation.Problem;
import org.tesserafem.simulation.Solution;
import org.tesserafem.simulation.internal.study.StudyLog;

/** Solves one structure for the study, and notes the solves that fail. */
record Runs(String name, Problem problem, StudyLog log) {

  /** Solves, and records the count of iterations; the paper has those only as curves. */
  Optional<Solution> count(String experiment, int strips, Variant variant) {
    String title = name + ", " + experiment + ", iterations";
    String setting = setting(strips, variant);
    Optional<Solution> solution =
        variant.solve(problem, strips, why -> log.note(title + ", " + setting + ": " + why));
    log.figure(
        title,
        setting,
        StudyLog.NONE,
        solution.map(s -> (double) s.iterations()).orElse(StudyLog.NONE));
    return solution;
  }

  void record(String experiment, String setting, double published, double measured) {
    log.figure(name + ", " + experiment, setting, published, measured);
  }

  static String setting(int strips, Variant variant) {
    return "P=" + strips + ", " + variant.label();
  }

  /** Returns a figure in bytes as the paper's words of four bytes. */
  static double words(Solution solution, String figure) {
    return solution.solverFigure(figure) / 4;
  }
}
