package org.tesserafem.examples.internal.sbs;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.tesserafem.simulation.Solution;
import org.tesserafem.simulation.internal.study.Study;
import org.tesserafem.simulation.internal.study.StudyLog;

/** The plate, the cantilever and the shell of Papadrakakis and Bitzarakis (1996). */
public final class SbsStudy implements Study {
  private static final int PLATE_STRIPS = 8;

  @Override
  public String name() {
    return "sbs";
  }

  @Override
  public String purpose() {
    return "Subdomain-by-subdomain PCG, global and on the Schur complement (Papadrakakis and"
        + " Bitzarakis)";
  }

  @Override
  public void run(boolean full, StudyLog log) {
    log.note(Structures.CHOICES);
    log.note(ShellTables.CHOICES);
    log.note(
        "The paper shows iterations only as curves, and says that the additive preconditioner about"
            + " halves the diagonal's. Its coefficients are corrected here: see"
            + " docs/methods/sbs.md.");
    log.note(
        "On the Schur complement the residual is measured against the condensed load, as in the"
            + " paper. A case file's tolerance refers to the whole load, and takes a few more"
            + " steps.");
    plate(full, new Runs("Plate", Structures.plate(), log));
    cantilever(full, new Runs("Cantilever", Structures.cantilever(), log));
    ShellTables.COARSE.write(p -> full || p == 2, p -> full || p == 2 || p == 4, log);
    if (full) {
      ShellTables.FINE.write(p -> true, p -> true, log);
    }
  }

  /** Figures 2, 4 and 5: blocks against the additive preconditioner, and its two factors. */
  private static void plate(boolean full, Runs runs) {
    List<Variant> variants = new ArrayList<>(List.of(Variant.diagonal()));
    for (int size : full ? new int[] {3, 6, 12, 24, 48, 96, 192, 384} : new int[] {3, 24, 384}) {
      variants.add(Variant.blocks(size));
    }
    for (int order = 1; order <= 2; order++) {
      for (double psi : full ? new double[] {0, 0.001, 0.01, 0.05} : new double[] {0}) {
        variants.add(Variant.fixed(order, psi));
        for (double rho : new double[] {0.5, 0.75, 1}) {
          variants.add(Variant.sbs(order, rho, psi));
        }
      }
    }
    for (Variant variant : variants) {
      Optional<Solution> run = runs.count("global", PLATE_STRIPS, variant);
      if (run.isPresent()) {
        String setting = Runs.setting(PLATE_STRIPS, variant);
        double words = Runs.words(run.get(), "preconditionerBytes");
        runs.record("global, words of the preconditioner", setting, StudyLog.NONE, words);
        double seconds = run.get().seconds("setup") + run.get().seconds("solve");
        runs.record("global, seconds", setting, StudyLog.NONE, seconds);
      }
    }
  }

  /** Figure 6: the count of strips, and the paper's "about half". */
  private static void cantilever(boolean full, Runs runs) {
    List<Variant> variants = new ArrayList<>();
    for (int order = 1; order <= 2; order++) {
      for (double rho : full ? new double[] {0.5, 0.75, 1} : new double[] {0.75}) {
        for (double psi : full ? new double[] {0, 0.001, 0.01, 0.05} : new double[] {0}) {
          variants.add(Variant.sbs(order, rho, psi));
        }
      }
    }
    for (int strips = 2; strips <= 16; strips *= 2) {
      compare(runs, "global", strips, Variant.diagonal(), variants);
      double tolerance = Variant.interfaceTolerance(runs.problem(), strips);
      compare(
          runs,
          "Schur",
          strips,
          Variant.diagonal().onInterface(tolerance),
          variants.stream().map(variant -> variant.onInterface(tolerance)).toList());
    }
  }

  private static void compare(
      Runs runs, String level, int strips, Variant diagonal, List<Variant> variants) {
    Optional<Solution> base = runs.count(level, strips, diagonal);
    for (Variant variant : variants) {
      Optional<Solution> run = runs.count(level, strips, variant);
      if (base.isPresent() && run.isPresent()) {
        runs.record(
            level + ", iterations over the diagonal's",
            Runs.setting(strips, variant),
            0.5,
            run.get().iterations() / (double) base.get().iterations());
      }
    }
  }
}
