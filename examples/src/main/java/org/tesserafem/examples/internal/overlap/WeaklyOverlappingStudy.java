package org.tesserafem.examples.internal.overlap;

import java.util.List;
import org.tesserafem.simulation.Solution;
import org.tesserafem.simulation.Solver;
import org.tesserafem.simulation.internal.study.Study;
import org.tesserafem.simulation.internal.study.StudyLog;

/** Runs the experiments of Jimack and Nadeem (2002). */
public final class WeaklyOverlappingStudy implements Study {
  private static final double[] EPSILONS = {1e-2, 1e-3};
  private static final int[] SUBDOMAINS = {2, 4, 8, 16};

  /** Their Table 1, by epsilon, by level from 1, and by count of subdomains. */
  static final int[][][] TABLE_1 = {
    {{3, 4, 4, 6}, {3, 4, 4, 6}, {3, 4, 5, 7}, {3, 5, 6, 8}},
    {{5, 5, 5, 7}, {4, 5, 5, 7}, {4, 5, 5, 6}, {3, 4, 5, 7}}
  };

  /** The seconds of their Table 2, by epsilon, on 1, 2, 4, 8 and 16 processors. */
  private static final double[][] TABLE_2 = {
    {770.65, 484.53, 347.61, 228.39, 136.79}, {688.12, 442.44, 277.78, 187.16, 108.75}
  };

  private static final int FINEST = 4;

  /** Local solves to this reduction stand in for exact ones, whose factors grow large. */
  private static final double NEARLY_EXACT = 1e-4;

  @Override
  public String name() {
    return "weakly-overlapping";
  }

  @Override
  public String purpose() {
    return "Convection-diffusion in 3D with one layer of overlap a level (Jimack and Nadeem)";
  }

  @Override
  public void run(boolean full, StudyLog log) {
    log.note(
        "The paper leaves the streamline parameter open. A quarter of a cell's length along the"
            + " flow was chosen, as it fits Table 1 best.");
    iterations(full ? new int[] {FINEST, FINEST} : new int[] {3, 2}, log);
    timings(full ? FINEST : 3, log);
    partitions(full ? 3 : 2, log);
    AdaptiveTable.write(full, log);
  }

  private static void iterations(int[] finestByEpsilon, StudyLog log) {
    log.note(
        "Table 1: GMRES to 1e-5 on boxes of 2x1x1, 2x2x1, 2x2x2 and 4x2x2. Local solves are exact"
            + " up to 49152 cells, and beyond that GMRES with ILUT to 1e-4.");
    for (int e = 0; e < EPSILONS.length; e++) {
      for (int levels = 1; levels <= finestByEpsilon[e]; levels++) {
        for (int p = 0; p < SUBDOMAINS.length; p++) {
          Trial trial = new Trial(EPSILONS[e], levels, SUBDOMAINS[p]);
          int count = trial.solve(solverFor(levels), Trial.BISECTED).iterations();
          log.figure("Table 1, iterations", trial.label(), TABLE_1[e][levels - 1][p], count);
        }
      }
    }
  }

  private static Solver solverFor(int levels) {
    return levels <= 2 ? Trial.exact() : Trial.inexact(NEARLY_EXACT);
  }

  private static void timings(int levels, StudyLog log) {
    log.note(
        "Table 2: seconds of assembly, set-up and solve, with local GMRES and ILUT to 0.1; one"
            + " subdomain is GMRES with ILUT alone. The paper had a processor of an Origin 2000 for"
            + " each subdomain, and this run has "
            + Runtime.getRuntime().availableProcessors()
            + " cores for all, which bounds the speed-up."
            + (levels == FINEST ? "" : " The paper timed only the mesh of --full."));
    for (int e = 0; e < (levels == FINEST ? EPSILONS.length : 1); e++) {
      double alone = 0;
      for (int p = 0; p < TABLE_2[e].length; p++) {
        Trial trial = new Trial(EPSILONS[e], levels, 1 << p);
        Solution solution =
            trial.solve(p == 0 ? Trial.sequential() : Trial.inexact(0.1), Trial.BISECTED);
        double seconds =
            solution.seconds("assembly") + solution.seconds("setup") + solution.seconds("solve");
        double published = levels == FINEST ? TABLE_2[e][p] : StudyLog.NONE;
        log.figure("Table 2, seconds", trial.label(), published, seconds);
        if (p == 0) {
          alone = seconds;
        } else {
          log.figure(
              "Table 2, speed-up", trial.label(), TABLE_2[e][0] / published, alone / seconds);
          log.figure("Table 2, iterations", trial.label(), StudyLog.NONE, solution.iterations());
        }
      }
    }
  }

  private static void partitions(int levels, StudyLog log) {
    log.note(
        "The paper says, without figures, that subdomains along the flow need fewer iterations but"
            + " larger local problems than bisection's.");
    for (double epsilon : EPSILONS) {
      for (int subdomains : SUBDOMAINS) {
        Trial trial = new Trial(epsilon, levels, subdomains);
        for (String partitioner : List.of(Trial.BISECTED, "flow")) {
          Solution solution = trial.solve(solverFor(levels), partitioner);
          String setting = trial.label() + ", " + partitioner;
          log.figure("Partitions, iterations", setting, StudyLog.NONE, solution.iterations());
          log.figure(
              "Partitions, largest local problem",
              setting,
              StudyLog.NONE,
              solution.solverFigure("largestLocalUnknowns"));
        }
      }
    }
  }
}
