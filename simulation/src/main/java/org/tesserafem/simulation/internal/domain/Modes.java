package org.tesserafem.simulation.internal.domain;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.tesserafem.assembly.form.Value;
import org.tesserafem.assembly.internal.expression.Expression;
import org.tesserafem.assembly.internal.form.Declaration;
import org.tesserafem.assembly.internal.lanes.Lanes;
import org.tesserafem.assembly.internal.space.Interpolation;
import org.tesserafem.assembly.internal.space.Marks;
import org.tesserafem.assembly.internal.space.Space;
import org.tesserafem.assembly.internal.space.VertexInterpolation;
import org.tesserafem.krylov.internal.system.Hints;

/** The physics' free modes as vectors, and what else a solver can use of the problem. */
public final class Modes {
  private Modes() {}

  /** Collective: returns each mode, scaled so that its largest entry is 1, or all zero. */
  public static double[][] evaluate(Subdomain domain) {
    Space space = domain.space();
    List<Declaration.FreeMode> declared = domain.form().freeModes();
    double[][] modes = new double[declared.size()][space.unknownCount()];
    double[] centre = new double[3];
    int[] nodes = new int[0];
    for (int m = 0; m < modes.length; m++) {
      List<Value> components = declared.get(m).components();
      boolean varies = false;
      for (int c = 0; c < components.size(); c++) {
        Value value = components.get(c);
        if (!Expression.variesInSpace(value)) {
          fill(space, c, new double[] {value.at(0, 0, 0, 0)}, modes[m]);
          continue;
        }
        if (nodes.length == 0) {
          nodes = Interpolation.range(space.nodeCount());
          double[] box = Bounds.of(domain);
          Arrays.setAll(centre, axis -> (box[axis] + box[3 + axis]) / 2);
        }
        fill(
            space,
            c,
            Interpolation.atPoints(
                space.positions(), domain.mesh().spaceDimension(), nodes, centre, value, 0),
            modes[m]);
        varies = true;
      }
      if (varies) {
        domain.plan().max(modes[m], domain.layout().blockSize());
        double[] range = Ranges.of(modes[m], 0, 1);
        double largest = domain.communicator().max(Math.max(-range[0], range[1]));
        Lanes.scale(modes[m], largest > 0 ? 1 / largest : 0, modes[m], modes[m].length);
      }
    }
    return modes;
  }

  /** Takes one value per node, or a single one for all. */
  private static void fill(Space space, int component, double[] values, double[] mode) {
    if (values.length == 1 && space.layout().form().components().size() == 1) {
      Arrays.fill(mode, values[0]);
      return;
    }
    for (int node = 0; node < space.nodeCount() && (values.length > 1 || values[0] != 0); node++) {
      int unknown = space.unknown(node, component);
      if (unknown >= 0) {
        mode[unknown] = values[values.length > 1 ? node : 0];
      }
    }
  }

  /** Zeroes the modes at the fixed unknowns. */
  public static void restrict(double[][] modes, boolean[] fixed) {
    for (int unknown : Marks.list(fixed)) {
      for (double[] mode : modes) {
        mode[unknown] = 0;
      }
    }
  }

  /** Returns the hints for a system with these fixed unknowns, to which it restricts the modes. */
  public static Hints hints(Subdomain domain, double[][] modes, boolean[] fixed) {
    restrict(modes, fixed);
    Hints hints =
        Hints.none()
            .withNearNullSpace(modes)
            .withFixed(fixed)
            .withCoordinates(domain.space().positions(), domain.mesh().spaceDimension())
            .withBending(domain.form().bends())
            .withPeclet(domain.remarks().peclet());
    Optional<VertexInterpolation> coarse = VertexInterpolation.of(domain.space());
    return coarse.isEmpty()
        ? hints
        : hints.withVertexInterpolation(
            coarse.get().start(), coarse.get().vertices(), coarse.get().weights());
  }
}
