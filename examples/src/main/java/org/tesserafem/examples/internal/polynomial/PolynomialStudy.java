package org.tesserafem.examples.internal.polynomial;

import static org.tesserafem.simulation.internal.study.StudyLog.NONE;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.tesserafem.assembly.Model;
import org.tesserafem.base.NotConvergedException;
import org.tesserafem.krylov.internal.polynomial.Intervals;
import org.tesserafem.krylov.internal.polynomial.Polynomial;
import org.tesserafem.mesh.source.Meshes;
import org.tesserafem.simulation.Problem;
import org.tesserafem.simulation.Solution;
import org.tesserafem.simulation.Solver;
import org.tesserafem.simulation.internal.study.Study;
import org.tesserafem.simulation.internal.study.StudyLog;

/** The experiments of Liang, Kanapady and Tamma (2005). */
public final class PolynomialStudy implements Study {
  private static final int[] SUBDOMAINS = {1, 2, 4, 8};

  /** Their Table 3: by row, by degree from 7 to 10, the iterations on 1, 2, 4 and 8 processors. */
  private static final int[][][] TABLE_3 = {
    {{68, 68, 69, 69}, {51, 51, 53, 53}, {37, 37, 38, 38}, {27, 28, 29, 30}},
    {{36, 36, 36, 36}, {32, 32, 32, 32}, {29, 29, 29, 29}, {26, 26, 26, 26}},
    {{98, 98, 98, 98}, {80, 80, 80, 81}, {71, 71, 71, 71}, {57, 57, 57, 58}},
    {{179, 179, 179, 176}, {132, 132, 133, 133}, {87, 87, 87, 88}, {79, 79, 79, 79}},
    {{181, 182, 181, 182}, {179, 179, 179, 179}, {148, 149, 149, 150}, {113, 113, 114, 117}},
    {{160, 160, 161, 161}, {164, 164, 164, 164}, {189, 189, 189, 189}, {168, 169, 169, 169}},
    {{241, 241, 241, 241}, {159, 159, 159, 159}, {159, 159, 159, 158}, {186, 186, 186, 186}}
  };

  /** The speed-ups of that table's last row at degree 7, on an SGI Origin. */
  private static final double[] SPEED_UP = {1, 1.99, 3.87, 6.95};

  /** Their Table 2. */
  private static final int[] EQUATIONS = {
    28, 656, 1640, 5100, 7320, 9940, 12_960, 16_380, 20_200, 40_400
  };

  /** A form of FGMRES, with the exchanges that their Table 1 gives it beyond the degree. */
  private record Form(String name, String method, String layout, int exchanges) {
    Solver gls(int degree) {
      return CantileverMesh.fgmres("gls", degree).method(method).layout(layout);
    }
  }

  private static final List<Form> FORMS =
      List.of(
          new Form("Algorithm 5", "fgmres-basic", "element", 3),
          new Form("Algorithm 6", "fgmres", "element", 1),
          new Form("Algorithm 8", "fgmres", "row", 1));

  @Override
  public String name() {
    return "polynomial";
  }

  @Override
  public String purpose() {
    return "FGMRES with Neumann and least-squares polynomials (Liang, Kanapady and Tamma)";
  }

  @Override
  public void run(boolean full, StudyLog log) {
    log.note(
        "The paper gives no geometry, material or time step. Chosen here: plane stress, Poisson's"
            + " ratio 0.3, a uniform pull opposite the clamp, strips, and square cells but in Table"
            + " 3. FGMRES(25) stops at 1e-6 of the residual, which with a polynomial is that of the"
            + " scaled system, as in Algorithm 4.");
    exchanges(log);
    meshes(full, log);
    tableThree(full, log);
    rankings(full, log);
    forms(CantileverMesh.mesh(full ? 10 : 4), log);
    if (full) {
      speedUp(log);
    }
    intervals(log);
    stability(log);
  }

  private static double iterations(Problem problem, Solver solver) {
    try {
      return problem.solver(solver).solve().iterations();
    } catch (NotConvergedException stalled) {
      return NONE;
    }
  }

  /** A run's count includes the solve for its initial acceleration, which a difference drops. */
  private static double secondStep(CantileverMesh plate, Solver solver) {
    return iterations(plate.jerked(2), solver) - iterations(plate.jerked(1), solver);
  }

  /** Two solves that end within one cycle differ by their iterations' traffic alone. */
  private static void exchanges(StudyLog log) {
    for (Form form : FORMS) {
      for (int degree : new int[] {7, 10}) {
        Solver solver = form.gls(degree);
        Solution few =
            CantileverMesh.mesh(3).pulled().subdomains(4).solver(solver.tolerance(0.1)).solve();
        Solution more =
            CantileverMesh.mesh(3).pulled().subdomains(4).solver(solver.tolerance(1e-3)).solve();
        log.figure(
            "Table 1, exchanges an iteration",
            form.name() + ", m=" + degree,
            degree + form.exchanges(),
            (more.solverFigure("exchanges") - few.solverFigure("exchanges"))
                / (more.iterations() - few.iterations()));
      }
    }
  }

  private static void meshes(boolean full, StudyLog log) {
    for (int number = 1; number <= EQUATIONS.length; number++) {
      CantileverMesh plate = CantileverMesh.mesh(number);
      for (int degree = 7; degree <= 10; degree += full ? 1 : 3) {
        Solver solver = CantileverMesh.fgmres("gls", degree);
        Solution solution = plate.pulled().solver(solver).solve();
        if (degree == 7) {
          long free = solution.unknowns() - 2L * (plate.across() + 1);
          log.figure("Table 2, equations", plate.name(), EQUATIONS[number - 1], (double) free);
        }
        String setting = plate.name() + ", GLS(" + degree + ")";
        log.figure("Static, iterations", setting, NONE, solution.iterations());
        log.figure("Dynamic, iterations", setting, NONE, secondStep(plate, solver));
      }
    }
    log.note(
        "Dynamic: the second step of Newmark's scheme from rest. A wave runs a quarter of the"
            + " length in a step.");
  }

  private static void tableThree(boolean full, StudyLog log) {
    for (int row = 0; row < TABLE_3.length; row++) {
      CantileverMesh plate = CantileverMesh.mesh(row + 2).slender();
      for (int degree = 7; degree <= 10; degree++) {
        for (int p = 0; p < (full || row == 2 ? SUBDOMAINS.length : 1); p++) {
          log.figure(
              "Table 3, iterations",
              plate.name() + ", GLS(" + degree + "), P=" + SUBDOMAINS[p],
              TABLE_3[row][degree - 7][p],
              iterations(
                  plate.pulled().subdomains(SUBDOMAINS[p]), CantileverMesh.fgmres("gls", degree)));
        }
      }
    }
    log.note(
        "Table 3 does not reproduce. Its row k is read as Mesh k+1, as the paper's remark on Mesh7"
            + " implies. Its domain here is 10 by 3, which was fitted to bring the counts near, and"
            + " is no evidence of the authors' geometry.");
  }

  private static void rankings(boolean full, StudyLog log) {
    Map<String, Solver> solvers = new LinkedHashMap<>();
    for (int degree : new int[] {1, 3, 7, 10, 20}) {
      solvers.put("GLS(" + degree + ")", CantileverMesh.fgmres("gls", degree));
    }
    solvers.put("ILU(0)", CantileverMesh.incompleteLu());
    solvers.put("Neumann(20)", CantileverMesh.fgmres("neumann", 20));
    for (int number = 1; number <= (full ? EQUATIONS.length : 2); number++) {
      CantileverMesh plate = CantileverMesh.mesh(number);
      solvers.forEach(
          (name, solver) -> {
            String setting = plate.name() + ", " + name;
            log.figure(
                "Figures 11 and 13, static iterations",
                setting,
                NONE,
                iterations(plate.pulled(), solver));
            log.figure(
                "Figures 12 and 14, dynamic iterations", setting, NONE, secondStep(plate, solver));
          });
    }
    log.note(
        "Of Figures 11 to 14 the text gives only rankings, for Mesh1 and Mesh2: a higher degree"
            + " takes fewer iterations, and GLS(7) beats ILU(0), which beats Neumann(20). ILU(0)"
            + " numbers the nodes along the clamp first. A missing count did not converge in 3,000"
            + " iterations.");
  }

  private static void forms(CantileverMesh plate, StudyLog log) {
    for (Form form : FORMS) {
      for (int subdomains = 1; subdomains <= 8; subdomains++) {
        log.figure(
            "The three forms on " + plate.name() + " with GLS(7), iterations",
            form.name() + ", P=" + subdomains,
            NONE,
            iterations(plate.pulled().subdomains(subdomains), form.gls(7)));
      }
    }
  }

  private static void speedUp(StudyLog log) {
    for (Form form : FORMS.subList(1, 3)) {
      double serial = NONE;
      for (int p = 0; p < SUBDOMAINS.length; p++) {
        Problem problem = CantileverMesh.mesh(8).slender().pulled().subdomains(SUBDOMAINS[p]);
        double seconds = problem.solver(form.gls(7)).solve().seconds("solve");
        serial = p == 0 ? seconds : serial;
        log.figure(
            "Table 3, speed-up on Mesh8 with GLS(7)",
            form.name() + ", P=" + SUBDOMAINS[p],
            form.layout().equals("element") ? SPEED_UP[p] : NONE,
            serial / seconds);
      }
    }
    log.note(
        "The speed-ups are of single runs, on threads that share "
            + Runtime.getRuntime().availableProcessors()
            + " cores. The authors had a processor for each subdomain.");
  }

  private static void intervals(StudyLog log) {
    for (String interval : List.of("[0, 1]", "[0.001, 1]", "[0.01, 1]", "[0, 2]", "estimated")) {
      Solver solver = CantileverMesh.fgmres("gls", 10).option("gls", "interval", interval);
      log.figure(
          "Figure 10, iterations of GLS(10) on Mesh4 by interval",
          interval,
          NONE,
          iterations(CantileverMesh.mesh(4).pulled(), solver));
    }
    Map<String, Solver> solvers = new LinkedHashMap<>();
    solvers.put("no preconditioner", CantileverMesh.fgmres("none"));
    for (int degree : new int[] {20, 40}) {
      Solver gls = CantileverMesh.fgmres("gls", degree);
      solvers.put("GLS(" + degree + ") on (0, 1)", gls);
      solvers.put(
          "GLS(" + degree + ") on two estimated intervals",
          gls.option("gls", "interval", "estimated"));
    }
    solvers.forEach(
        (name, solver) ->
            log.figure(
                "An indefinite system, iterations",
                name,
                NONE,
                iterations(helmholtz(), solver.maxIterations(1000))));
    log.note(
        "The indefinite system is not the paper's: Helmholtz's equation with k^2 = 1000 on the unit"
            + " square, held all round, on 30 by 30 bilinear cells. A missing count did not"
            + " converge in 1,000 iterations.");
  }

  private static Problem helmholtz() {
    return Problem.on(Meshes.rectangle(1, 1).quadrilaterals(30, 30))
        .model(
            Model.named("convection-diffusion")
                .set("diffusivity", 1)
                .set("velocity", 0, 0)
                .set("reaction", -1000)
                .set("source", "exp(x + 2 * y)"))
        .fix("boundary")
        .subdomains(2);
  }

  private static void stability(StudyLog log) {
    for (Intervals intervals : List.of(new Intervals(0, 1), new Intervals(-4, -1, 7, 10))) {
      for (int degree : new int[] {3, 7, 10, 15, 20, 30}) {
        log.figure(
            "Figure 3, log10 of the stability measure",
            "GLS(" + degree + ") on " + intervals,
            NONE,
            Math.log10(Polynomial.leastSquares(degree, intervals).stabilityBound()));
      }
    }
    log.note(
        "The stability measure bounds the rounding in a sum of powers. The polynomials are applied"
            + " by a three-term recurrence, so the paper's limit of degree 10 does not apply.");
  }
}
