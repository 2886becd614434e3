package org.tesserafem.examples;

import java.util.List;
import org.tesserafem.assembly.form.Field;
import org.tesserafem.assembly.form.Parameter;
import org.tesserafem.assembly.form.Physics;
import org.tesserafem.assembly.form.Point;
import org.tesserafem.assembly.form.WeakForm;
import org.tesserafem.base.InputException;

/**
 * A compressible neo-Hookean solid under large strain, in plane strain on a flat mesh. Its energy
 * per undeformed volume is mu (F:F - 3) / 2 - mu ln J + lambda (ln J)^2 / 2. Loads keep their
 * direction, and count per undeformed volume or area.
 */
public final class NeoHookean implements Physics {
  private static final List<String> STRESSES =
      List.of("stress_xx", "stress_yy", "stress_zz", "stress_xy", "stress_yz", "stress_xz");

  @Override
  public String name() {
    return "neo-hookean";
  }

  @Override
  public void define(WeakForm form) {
    int d = form.dimension();
    if (d != form.spaceDimension()) {
      throw new InputException("neo-hookean needs a flat or a solid mesh, not a surface in space");
    }
    Field u = form.field("displacement", List.of("ux", "uy", "uz").subList(0, d));
    Parameter young = form.parameter("young").positive();
    Parameter poisson =
        form.parameter("poisson").require(nu -> nu > -1 && nu < 0.5, "above -1 and below 0.5");
    State state = new State(u, young, poisson);
    form.nonlinear(
        (p, residual, tangent) -> {
          state.moveTo(p);
          for (int i = 0; i < d; i++) {
            for (int j = 0; j < d; j++) {
              residual.add(u.derivative(i, j), state.piola(i, j));
              for (int k = 0; k < d; k++) {
                for (int l = 0; l < d; l++) {
                  tangent.add(u.derivative(i, j), u.derivative(k, l), state.modulus(i, j, k, l));
                }
              }
            }
          }
        });
    form.output(
        "stress",
        STRESSES,
        (p, stress) -> {
          state.moveTo(p);
          for (int i = 0; i < 3; i++) {
            stress[i] = state.cauchy(i, i);
            stress[3 + i] = state.cauchy(i, (i + 1) % 3);
          }
        });
    VectorLoads.declare(form, u);
    form.rigidMotions(u);
  }

  /**
   * The material at one point. All is written in the displacement's gradient H and not in F = I +
   * H, so that small strains keep their digits.
   */
  private static final class State {
    private final Field u;
    private final Parameter young;
    private final Parameter poisson;
    private final double[][] h = new double[3][3];
    private final double[][] inverseTransposed = new double[3][3];
    private double mu;
    private double lambda;
    private double volume;
    private double logVolume;

    State(Field u, Parameter young, Parameter poisson) {
      this.u = u;
      this.young = young;
      this.poisson = poisson;
    }

    void moveTo(Point p) {
      double nu = p.get(poisson);
      mu = p.get(young) / (2 * (1 + nu));
      lambda = 2 * mu * nu / (1 - 2 * nu);
      for (int i = 0; i < u.size(); i++) {
        for (int j = 0; j < u.size(); j++) {
          h[i][j] = p.solution(u.derivative(i, j));
        }
      }
      double growth = 0;
      for (int i = 0; i < 3; i++) {
        growth += h[i][i] + cofactor(i, i) + h[0][i] * cofactor(0, i);
      }
      volume = 1 + growth;
      if (!(volume > 0)) {
        throw p.refusal(
            "the material is turned inside out; lessen the loads, or refine the mesh there");
      }
      logVolume = StrictMath.log1p(growth);
      double trace = h[0][0] + h[1][1] + h[2][2];
      for (int i = 0; i < 3; i++) {
        for (int j = 0; j < 3; j++) {
          inverseTransposed[i][j] = ((i == j ? 1 + trace : 0) - h[j][i] + cofactor(i, j)) / volume;
        }
      }
    }

    private double cofactor(int i, int j) {
      double[] next = h[(i + 1) % 3];
      double[] last = h[(i + 2) % 3];
      return next[(j + 1) % 3] * last[(j + 2) % 3] - next[(j + 2) % 3] * last[(j + 1) % 3];
    }

    /** Returns the first Piola-Kirchhoff stress, mu (F - F^-T) + lambda ln J F^-T. */
    double piola(int i, int j) {
      double[] g = inverseTransposed[i];
      return mu * (h[i][j] + dot(g, h[j])) + lambda * logVolume * g[j];
    }

    /** Returns the derivative of the stress ij by the gradient kl. */
    double modulus(int i, int j, int k, int l) {
      double[][] g = inverseTransposed;
      return (i == k && j == l ? mu : 0)
          + lambda * (g[i][j] * g[k][l])
          + (mu - lambda * logVolume) * (g[i][l] * g[k][j]);
    }

    /** Returns the true stress, (mu (F F^T - I) + lambda ln J I) / J. */
    double cauchy(int i, int j) {
      return (mu * (h[i][j] + h[j][i] + dot(h[i], h[j])) + (i == j ? lambda * logVolume : 0))
          / volume;
    }

    private static double dot(double[] a, double[] b) {
      return a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
    }
  }
}
