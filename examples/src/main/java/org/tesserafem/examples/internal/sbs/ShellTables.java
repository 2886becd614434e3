package org.tesserafem.examples.internal.sbs;

import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.tesserafem.simulation.Solution;
import org.tesserafem.simulation.internal.study.StudyLog;

/**
 * Tables 1 to 6 of Papadrakakis and Bitzarakis: the shell's storage, and its time by phase.
 *
 * @param across the cells along the curved edge
 * @param global for each count of strips: the count, then the words of the matrix and of the
 *     diagonal, first-order and second-order preconditioners
 * @param schur likewise, with the words of the complements first
 * @param seconds for each row of {@code schur}: the condensation, then for each of the three
 *     preconditioners its forming and its iterations
 */
record ShellTables(String name, int across, int[][] global, int[][] schur, double[][] seconds) {
  /** Tables 2, 3 and 1. */
  static final ShellTables COARSE =
      new ShellTables(
          "Shell 12x24",
          12,
          new int[][] {
            {1, 409_676, 11_468, 50_159, 53_238},
            {2, 413_076, 11_468, 50_601, 53_984},
            {3, 416_090, 11_468, 51_600, 55_207},
            {4, 419_512, 11_468, 52_599, 56_431},
            {6, 426_356, 11_468, 54_597, 58_879},
            {8, 433_208, 11_468, 56_595, 61_327},
            {12, 446_936, 11_468, 60_591, 66_223}
          },
          new int[][] {
            {2, 159_636, 888, 3_210, 3_504},
            {3, 213_006, 1_118, 4_450, 4_989},
            {4, 266_952, 1_348, 5_678, 6_455},
            {6, 375_420, 1_808, 8_076, 9_367},
            {8, 484_176, 2_268, 10_455, 12_351},
            {12, 701_976, 3_188, 15_577, 19_154}
          },
          new double[][] {
            {67.50, 0, 16.50, 0.40, 10.50, 22.50, 9.95},
            {33.40, 0, 22.60, 0.50, 14.85, 34.70, 13.95},
            {25.15, 0, 31.20, 0.60, 19.85, 31.85, 18.75},
            {18.00, 0, 48.50, 0.85, 31.40, 41.30, 29.00},
            {15.10, 0, 69.15, 1.10, 43.55, 52.25, 40.60},
            {11.85, 0, 110.85, 1.60, 73.00, 74.65, 66.55}
          });

  /** Tables 5, 6 and 4. */
  static final ShellTables FINE =
      new ShellTables(
          "Shell 24x48",
          24,
          new int[][] {
            {2, 1_710_808, 45_980, 260_436, 264_151},
            {4, 1_722_440, 45_980, 264_744, 269_397},
            {8, 1_750_392, 45_980, 273_360, 279_889},
            {16, 1_806_248, 45_980, 290_592, 300_873}
          },
          new int[][] {
            {2, 56_882, 476, 2_920, 4_682},
            {4, 283_934, 1_428, 11_138, 9_826},
            {8, 738_038, 3_332, 22_668, 25_685},
            {16, 1_646_246, 7_140, 56_346, 40_091}
          },
          new double[][] {
            {450, 0, 8.90, 0.10, 5.90, 6.45, 5.70},
            {135, 0, 124.80, 0.50, 78.30, 62.45, 72.50},
            {43, 0, 240.00, 0.55, 151.50, 62.50, 145.00},
            {16, 0, 525.00, 0.65, 340.50, 66.00, 328.90}
          });

  static final String CHOICES =
      "The shell's tables do not state rho and psi; chosen: rho = 1, with psi = 0.01 for the first"
          + " order and 0.001 for the second. Set-up is the condensation and the forming of the"
          + " preconditioner, so the diagonal's is the condensation alone. The published seconds"
          + " are those of MIPS processors of the 1990s; compare only their proportions. Our"
          + " matrices hold both triangles, and our counts of words include the indices.";

  private static final List<Variant> VARIANTS =
      List.of(Variant.diagonal(), Variant.sbs(1, 1, 0.01), Variant.sbs(2, 1, 0.001));

  /** Runs the rows whose counts of strips are wanted. */
  void write(IntPredicate wantedGlobally, IntPredicate wantedOnInterface, StudyLog log) {
    Runs runs = new Runs(name, Structures.shell(across), log);
    for (int[] row : global) {
      for (int v = 0; v < VARIANTS.size() && wantedGlobally.test(row[0]); v++) {
        measure(runs, "global", "matrixBytes", row, v, VARIANTS.get(v));
      }
    }
    for (int r = 0; r < schur.length; r++) {
      if (!wantedOnInterface.test(schur[r][0])) {
        continue;
      }
      double tolerance = Variant.interfaceTolerance(runs.problem(), schur[r][0]);
      for (int v = 0; v < VARIANTS.size(); v++) {
        Variant variant = VARIANTS.get(v).onInterface(tolerance);
        Optional<Solution> run = measure(runs, "Schur", "complementBytes", schur[r], v, variant);
        if (run.isPresent()) {
          String setting = Runs.setting(schur[r][0], variant);
          double setup = seconds[r][0] + seconds[r][1 + 2 * v];
          runs.record("Schur, seconds of set-up", setting, setup, run.get().seconds("setup"));
          runs.record(
              "Schur, seconds of iteration",
              setting,
              seconds[r][2 + 2 * v],
              run.get().seconds("solve"));
        }
      }
    }
  }

  private static Optional<Solution> measure(
      Runs runs, String level, String matrixFigure, int[] row, int v, Variant variant) {
    Optional<Solution> run = runs.count(level, row[0], variant);
    if (run.isPresent()) {
      runs.record(
          level + ", words of the preconditioner",
          Runs.setting(row[0], variant),
          row[2 + v],
          Runs.words(run.get(), "preconditionerBytes"));
      if (v == 1) {
        runs.record(
            level + ", words of the matrices",
            "P=" + row[0],
            row[1],
            Runs.words(run.get(), matrixFigure));
      }
    }
    return run;
  }
}
