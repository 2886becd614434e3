package org.tesserafem.examples.internal.mic0;

import java.util.List;
import org.tesserafem.linalg.internal.Vectors;
import org.tesserafem.simulation.internal.study.Study;
import org.tesserafem.simulation.internal.study.StudyLog;

/** Tables 1 to 4 of Bencheva and Margenov, and their cost model. */
public final class Mic0Study implements Study {
  private static final int CORES = Runtime.getRuntime().availableProcessors();

  public Mic0Study() {}

  @Override
  public String name() {
    return "mic0";
  }

  @Override
  public String purpose() {
    return "parallel MIC(0) for rotated bilinear elements: iterations, speed-up and the cost of"
        + " communication (Bencheva and Margenov)";
  }

  @Override
  public void run(boolean full, StudyLog log) {
    explain(full, log);
    compareVariants(log);
    for (Published.Run run : Published.RUNS) {
      if (full || run.n() == 256) {
        speedUp(run, full, log);
      }
    }
    splitTime("Table 3", 512, Published.TABLE_3.subList(0, full ? 4 : 2), log);
    if (full) {
      splitTime("Table 4", 1024, Published.TABLE_4, log);
    }
  }

  private static void explain(boolean full, StudyLog log) {
    log.note(
        "The paper gives neither its right-hand side nor its perturbation. Here the right-hand"
            + " side is all ones, the start is zero, and the diagonal of B is multiplied by 1 + h^2"
            + " where it is at least twice the sum of the later couplings, and else by 1 + h.");
    log.note(
        "Solves end on the published rule, (C^-1 r, r) below 1e-6 of its first value, which leaves"
            + " a large true residual.");
    log.note(
        "Published times are those of Parmac (450 MHz, shared memory within pairs of processors)."
            + " Ours are on threads, without the set-up, so only ratios compare.");
    log.note(
        "This machine has "
            + CORES
            + " cores. A setting marked * has more subdomains than that: they take turns, every"
            + " message costs a switch of threads, and waiting for a core counts as communication."
            + " Such times say nothing of a machine with that many cores.");
    log.note(
        "Tables 3 and 4 and the cost model are without overlap, as in the paper. The model's"
            + " 'published' column is its formula (7) with the constants measured here; t_a comes"
            + " from P=1, where it thus agrees by construction.");
    if (!full) {
      log.note(
          "--full adds n=512 and 1024, Table 4 and the rest of Table 3, and takes the best time of"
              + " three where there are cores enough.");
    }
  }

  /** Comes first, so that the JIT compiler has done its work before anything is timed. */
  private static void compareVariants(StudyLog log) {
    for (String variant : List.of("MP", "MV")) {
      ModelProblem problem = new ModelProblem(variant, 256);
      count(problem.with("matrix", "original"), "MIC(0) of A", log);
      count(problem, "MIC(0) of B", log);
    }
  }

  private static void count(ModelProblem problem, String kind, StudyLog log) {
    log.figure(
        "Variants, iterations",
        problem.label() + ", " + kind,
        StudyLog.NONE,
        problem.solve(2, 1).report().iterations());
  }

  private static void speedUp(Published.Run run, boolean full, StudyLog log) {
    ModelProblem problem = new ModelProblem(run.variant(), run.n());
    String table = run.variant().equals("MP") ? "Table 1" : "Table 2";
    double serial = 0;
    for (int k = 0; k < Published.PROCESSORS.size(); k++) {
      int subdomains = Published.PROCESSORS.get(k);
      ModelProblem.Timed ours = problem.solve(subdomains, full && subdomains <= CORES ? 3 : 1);
      String setting = setting(problem, subdomains);
      log.figure(
          table + ", iterations",
          problem.label() + ", P=" + subdomains,
          run.iterations(),
          ours.report().iterations());
      log.figure(table + ", seconds", setting, run.seconds().get(k), ours.seconds());
      if (k == 0) {
        serial = ours.seconds();
        log.figure(
            "True relative residual at the published rule",
            problem.label(),
            StudyLog.NONE,
            ours.report().relativeResidual());
      } else {
        double theirs = run.seconds().get(0) / run.seconds().get(k);
        double speedUp = serial / ours.seconds();
        log.figure(table + ", speed-up", setting, theirs, speedUp);
        log.figure(table + ", efficiency", setting, theirs / subdomains, speedUp / subdomains);
      }
    }
  }

  private static void splitTime(String table, int n, List<TimeSplit> published, StudyLog log) {
    ModelProblem problem = new ModelProblem("MV", n).with("overlap", "false");
    TimeSplit serial = TimeSplit.of(problem, 1);
    CostModel model = CostModel.measure(problem, serial.total() / serial.iterations());
    String constants = "Cost model, constants in ns";
    log.figure(constants, "t_a, n=" + n, StudyLog.NONE, 1e9 * model.operation());
    log.figure(constants, "t_s, n=" + n, StudyLog.NONE, 1e9 * model.startUp());
    log.figure(constants, "t_w, n=" + n, StudyLog.NONE, 1e9 * model.word());
    for (int k = 0; k < published.size(); k++) {
      int subdomains = Published.PROCESSORS.get(k);
      TimeSplit ours = k == 0 ? serial : TimeSplit.of(problem, subdomains);
      String setting = setting(problem, subdomains);
      log.figure(table + ", seconds", setting, published.get(k).total(), ours.total());
      log.figure(
          "Cost model, ms per iteration",
          setting,
          1e3 * model.iteration(problem, subdomains),
          1e3 * ours.total() / ours.iterations());
      if (k > 0) {
        shares(table, setting, published.get(k), ours, log);
      }
    }
    log.figure(
        "Overlap on two subdomains, time with it over time without",
        problem.label(),
        StudyLog.NONE,
        problem.with("overlap", "true").solve(2, 2).seconds() / problem.solve(2, 2).seconds());
  }

  private static void shares(
      String table, String setting, TimeSplit theirs, TimeSplit ours, StudyLog log) {
    List<String> names =
        List.of(
            "computation",
            "messages of inner products",
            "messages of products",
            "messages of the preconditioner");
    double[] published = percentages(theirs);
    double[] measured = percentages(ours);
    for (int k = 0; k < names.size(); k++) {
      log.figure(
          table + ", per cent of the time",
          setting + ", " + names.get(k),
          published[k],
          measured[k]);
    }
  }

  private static double[] percentages(TimeSplit split) {
    double[] parts = {
      split.computation(), split.innerProducts(), split.products(), split.preconditioner()
    };
    Vectors.scale(parts.length, 100 / split.total(), parts);
    return parts;
  }

  private static String setting(ModelProblem problem, int subdomains) {
    return problem.label() + ", P=" + subdomains + (subdomains > CORES ? "*" : "");
  }
}
