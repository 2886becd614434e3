package org.tesserafem.physics.internal;

import java.util.Arrays;
import java.util.List;
import org.tesserafem.assembly.form.Bilinear;
import org.tesserafem.assembly.form.Field;
import org.tesserafem.assembly.form.Linear;
import org.tesserafem.assembly.form.Parameter;
import org.tesserafem.assembly.form.Physics;
import org.tesserafem.assembly.form.Point;
import org.tesserafem.assembly.form.Slot;
import org.tesserafem.assembly.form.WeakForm;

/**
 * Solves u' - div(diffusivity grad u) + velocity . grad u + reaction u = source, by Brooks and
 * Hughes's streamline-upwind Petrov-Galerkin method.
 */
public final class ConvectionDiffusionPhysics implements Physics {
  @Override
  public String name() {
    return "convection-diffusion";
  }

  @Override
  public void define(WeakForm form) {
    Transport transport = new Transport(form);
    form.stiffness(transport::stiffness);
    form.damping(transport::rate);
    form.load(transport::load);
    DiffusiveFlux.declare(form, transport.u, transport::flux);
  }

  /** The test function is v + tau b . grad v, applied to the whole residual. */
  private static final class Transport {
    private final Field u;
    private final Parameter diffusivity;
    private final Parameter velocity;
    private final Parameter reaction;
    private final Parameter source;
    private final Parameter upwind;
    private final boolean stabilised;
    private final int degree;
    private final Slot value;
    private final Slot[] slopes;
    private final double[] b;
    private final double[] gradK;

    Transport(WeakForm form) {
      stabilised = form.choice("stabilization", List.of("supg", "none"), "supg").equals("supg");
      u = form.field("value", List.of("u"));
      degree = Math.max(1, u.degree());
      diffusivity = form.parameter("diffusivity").notNegative();
      velocity = form.parameter("velocity", form.spaceDimension()).orElse(0);
      reaction = form.parameter("reaction").orElse(0);
      source = form.parameter("source").orElse(0);
      b = new double[form.spaceDimension()];
      upwind = form.intermediate(this::weight);
      gradK = new double[b.length];
      value = u.value();
      slopes = new Slot[b.length];
      Arrays.setAll(slopes, u::derivative);
    }

    void stiffness(Point p, Bilinear a) {
      double tau = tau(p);
      double k = p.get(diffusivity);
      double c = p.get(reaction);
      // On linear elements the diffusive part of the residual is below their own error.
      if (degree > 1) {
        p.gradient(diffusivity, gradK);
      }
      a.add(value, value, c);
      for (int i = 0; i < b.length; i++) {
        Slot slope = slopes[i];
        a.add(slope, slope, k);
        a.add(value, slope, b[i]);
        if (b[i] != 0) {
          a.add(slope, value, tau * b[i] * c);
          a.add(slope, u.laplacian(0), degree > 1 ? -tau * b[i] * k : 0);
          for (int j = 0; j < b.length; j++) {
            a.add(slope, slopes[j], tau * b[i] * (b[j] - gradK[j]));
          }
        }
      }
    }

    void rate(Point p, Bilinear a) {
      double tau = tau(p);
      a.add(value, value, 1);
      for (int i = 0; i < b.length; i++) {
        a.add(slopes[i], value, tau * b[i]);
      }
    }

    void load(Point p, Linear l) {
      double f = p.get(source);
      if (f != 0) {
        double streamed = p.get(upwind) * f;
        l.add(value, f);
        for (int i = 0; i < slopes.length; i++) {
          l.add(slopes[i], streamed * p.get(velocity, i));
        }
      }
    }

    void flux(Point p, double[] flux) {
      for (int i = 0; i < flux.length; i++) {
        flux[i] = -p.get(diffusivity) * p.solution(slopes[i]);
      }
    }

    /** Returns tau, and leaves the velocity in {@link #b}. */
    private double tau(Point p) {
      double tau = p.get(upwind);
      for (int i = 0; i < b.length; i++) {
        b[i] = p.get(velocity, i);
      }
      return tau;
    }

    /** Returns the tau that makes linear elements exact in 1D. */
    private double weight(Point p) {
      double square = 0;
      for (int i = 0; i < b.length; i++) {
        b[i] = p.get(velocity, i);
        square += b[i] * b[i];
      }
      if (square == 0) {
        return 0;
      }
      double speed = Math.sqrt(square);
      double half = p.cellLength(b) / (2 * degree);
      double peclet = half == 0 ? 0 : speed * half / p.get(diffusivity);
      review(p, peclet);
      return stabilised ? half / speed * upwinding(peclet) : 0;
    }

    /** Returns coth(Pe) - 1/Pe; below 1 by its continued fraction, where the two terms cancel. */
    private static double upwinding(double pe) {
      if (pe < 1) {
        double s = pe * pe;
        return pe
            * (675_675 + s * (45_045 + s * (594 + s)))
            / (2_027_025 + s * (270_270 + s * (6930 + s * 36)));
      }
      return pe > 20 ? 1 - 1 / pe : 1 + 2 / (Math.exp(2 * pe) - 1) - 1 / pe;
    }

    private void review(Point p, double peclet) {
      p.notePeclet(peclet);
      if (peclet > 1 && !u.isContinuous()) {
        throw p.refusal(
            "a nonconforming element is unstable where the cell Peclet number exceeds 1; use"
                + " lagrange1 or lagrange2, or refine the mesh");
      }
      if (peclet > 1 && !stabilised) {
        p.warn(
            "the cell Peclet number exceeds 1 and stabilization is \"none\", so the solution may"
                + " oscillate; use \"supg\" or refine the mesh");
      }
    }
  }
}
