package org.tesserafem.examples.internal.algebraic;

import java.util.List;
import java.util.Map;
import org.tesserafem.base.NotConvergedException;
import org.tesserafem.simulation.Solver;
import org.tesserafem.simulation.internal.study.Study;
import org.tesserafem.simulation.internal.study.StudyLog;

/** Cai and Sosonkina, "A numerical study of some parallel algebraic preconditioners". */
public final class AlgebraicStudy implements Study {
  private static final List<String> METHODS = List.of("schur1", "schur2", "block1", "block2");
  private static final int[] SUBDOMAINS = {2, 4, 8, 16};

  /** Their counts on the Linux cluster, by method and then by the count of subdomains. */
  private static final Map<TestCase, int[][]> PUBLISHED =
      Map.of(
          TestCase.SQUARE,
          new int[][] {
            {102, 110, 140, 146},
            {101, 110, 108, 104},
            {1188, 1371, 1008, 977},
            {198, 346, 352, 315}
          },
          TestCase.CUBE,
          new int[][] {{60, 60, 60, 61}, {70, 70, 70, 69}, {93, 97, 103, 110}, {74, 81, 87, 93}},
          TestCase.HOLES,
          new int[][] {
            {148, 150, 152, 154}, {74, 74, 74, 74}, {1206, 1451, 1266, 1163}, {199, 171, 309, 337}
          },
          TestCase.HEAT,
          new int[][] {
            {91, 93, 93, 95}, {116, 115, 114, 113}, {165, 166, 164, 168}, {129, 132, 137, 148}
          },
          TestCase.CONVECTION,
          new int[][] {{11, 17, 14, 16}, {27, 29, 29, 30}, {285, 291, 297, 298}, {29, 54, 38, 40}},
          TestCase.RING,
          new int[][] {{302, 556, 724, 620}, {238, 193, 280, 299}});

  /** Their section 5.1: case 2 on 16 boxes, by method. */
  private static final int[] ON_BOXES = {63, 70, 109, 93};

  @Override
  public String name() {
    return "algebraic";
  }

  @Override
  public String purpose() {
    return "Iterations of block, Schur complement and Schwarz preconditioners (Cai and Sosonkina)";
  }

  @Override
  public void run(boolean full, StudyLog log) {
    log.note(
        "FGMRES(20) to 1e-6. The paper gives no settings for its preconditioners, so ours have"
            + " their defaults, but for schur1 on case 6: ILUT(1e-5, 50) and 20 steps on the"
            + " interface. Cases 1, 2, 4 and 5 have multilinear elements. The domain of case 3"
            + " and the data of case 6 are our own.");
    if (!full) {
      log.note(
          "These meshes have about a hundredth of the paper's unknowns, so its counts are not set"
              + " beside ours. Use --full for that.");
    }
    for (TestCase testCase : TestCase.values()) {
      writeCase(testCase, full, log);
    }
    for (int m = 0; m < METHODS.size(); m++) {
      log.figure(
          "Case 2 on boxes, iterations",
          METHODS.get(m) + ", P=16",
          full ? ON_BOXES[m] : StudyLog.NONE,
          count(TestCase.CUBE, full, "boxes", 16, METHODS.get(m), log));
    }
    SchwarzTable.write(full, log);
  }

  private static void writeCase(TestCase testCase, boolean full, StudyLog log) {
    int[][] published = PUBLISHED.getOrDefault(testCase, new int[0][]);
    for (int m = 0; m < published.length; m++) {
      for (int p = 0; p < SUBDOMAINS.length; p++) {
        log.figure(
            testCase.title() + ", iterations",
            METHODS.get(m) + ", P=" + SUBDOMAINS[p],
            full ? published[m][p] : StudyLog.NONE,
            count(testCase, full, "multilevel", SUBDOMAINS[p], METHODS.get(m), log));
      }
    }
  }

  private static double count(
      TestCase testCase, boolean full, String partitioner, int parts, String method, StudyLog log) {
    Solver solver = TestCase.solver(method);
    if (testCase == TestCase.RING) {
      solver = solver.option("schur1", "drop", "1e-5").option("schur1", "fill", "50");
      solver = solver.option("schur1", "schur_steps", "20");
    }
    try {
      return testCase.solve(full, partitioner, parts, solver).iterations();
    } catch (NotConvergedException e) {
      log.note(testCase.title() + ", P=" + parts + ": " + e.getMessage());
      return StudyLog.NONE;
    }
  }
}
