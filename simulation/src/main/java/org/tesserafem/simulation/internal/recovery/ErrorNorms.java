package org.tesserafem.simulation.internal.recovery;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.tesserafem.assembly.internal.form.DeclaredField;
import org.tesserafem.assembly.internal.form.Setting;
import org.tesserafem.assembly.internal.quadrature.Points;
import org.tesserafem.assembly.internal.results.ErrorIntegrals;
import org.tesserafem.assembly.internal.space.Interpolation;
import org.tesserafem.assembly.internal.space.Space;
import org.tesserafem.base.InputException;
import org.tesserafem.simulation.internal.domain.Equations;
import org.tesserafem.simulation.internal.domain.Subdomain;

/** Measures a solution against the exact one. */
final class ErrorNorms {
  private ErrorNorms() {}

  /**
   * Collective: returns the L2 and H1 norms of the error, and its largest value at an unknown. With
   * several fields, each one's follow under keys such as {@code l2_p}.
   */
  static Map<String, Double> of(
      Equations equations, Setting exact, double[] solution, double time) {
    Subdomain domain = equations.domain();
    Space space = domain.space();
    double[] squares =
        ErrorIntegrals.over(space, equations.zones().cellRuns(), solution, exact.values(), time);
    double[] largest = new double[exact.values().size()];
    int[] nodes = Interpolation.range(space.nodeCount());
    for (int component = 0; component < exact.values().size(); component++) {
      double[] expected =
          Interpolation.unknowns(space, component, exact.values().get(component), time, nodes);
      for (int node : nodes) {
        int unknown = space.unknown(node, component);
        if (unknown >= 0 && !Double.isFinite(expected[node])) {
          throw undefined(exact, "at " + Points.show(space.position(node)));
        }
        if (unknown >= 0) {
          largest[component] =
              Math.max(largest[component], Math.abs(solution[unknown] - expected[node]));
        }
      }
    }
    domain.communicator().sum(squares);
    if (!Double.isFinite(Arrays.stream(squares).sum())) {
      throw undefined(exact, "inside some cells");
    }
    Map<String, Double> errors = new LinkedHashMap<>();
    domain.communicator().max(largest);
    put(errors, "", 0, largest.length, squares, largest);
    List<DeclaredField> fields = domain.form().fields();
    for (DeclaredField field : fields) {
      int end = field.firstComponent() + field.size();
      if (fields.size() > 1 && end <= largest.length) {
        put(errors, "_" + field.name(), field.firstComponent(), end, squares, largest);
      }
    }
    return errors;
  }

  private static void put(
      Map<String, Double> errors,
      String suffix,
      int from,
      int to,
      double[] squares,
      double[] largest) {
    double values = 0;
    double slopes = 0;
    double worst = 0;
    for (int component = from; component < to; component++) {
      values += squares[2 * component];
      slopes += squares[2 * component + 1];
      worst = Math.max(worst, largest[component]);
    }
    errors.put("l2" + suffix, Math.sqrt(values));
    errors.put("h1" + suffix, Math.sqrt(values + slopes));
    errors.put("max" + suffix, worst);
  }

  private static InputException undefined(Setting exact, String place) {
    return new InputException(
        exact.origin()
            + ": 'exact' is not a finite number "
            + place
            + "; define it on the whole mesh");
  }
}
