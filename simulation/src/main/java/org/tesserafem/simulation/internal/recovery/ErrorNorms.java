package org.tesserafem.simulation.internal.recovery;

import java.util.LinkedHashMap;
import java.util.Map;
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

  /** Collective: returns the L2 and H1 norms of the error, and its largest value at an unknown. */
  static Map<String, Double> of(
      Equations equations, Setting exact, double[] solution, double time) {
    Subdomain domain = equations.domain();
    Space space = domain.space();
    double[] squares =
        ErrorIntegrals.over(space, equations.zones().cellRuns(), solution, exact.values(), time);
    double largest = 0;
    int[] nodes = Interpolation.range(space.nodeCount());
    for (int component = 0; component < exact.values().size(); component++) {
      double[] expected =
          Interpolation.unknowns(space, component, exact.values().get(component), time, nodes);
      for (int node : nodes) {
        int unknown = space.unknown(node, component);
        if (unknown >= 0 && !Double.isFinite(expected[node])) {
          throw undefined(exact, "at " + Points.show(space.position(node)));
        }
        largest =
            unknown < 0 ? largest : Math.max(largest, Math.abs(solution[unknown] - expected[node]));
      }
    }
    domain.communicator().sum(squares);
    if (!Double.isFinite(squares[0] + squares[1])) {
      throw undefined(exact, "inside some cells");
    }
    Map<String, Double> errors = new LinkedHashMap<>();
    errors.put("l2", Math.sqrt(squares[0]));
    errors.put("h1", Math.sqrt(squares[0] + squares[1]));
    errors.put("max", domain.communicator().max(largest));
    return errors;
  }

  private static InputException undefined(Setting exact, String place) {
    return new InputException(
        exact.origin()
            + ": 'exact' is not a finite number "
            + place
            + "; define it on the whole mesh");
  }
}
