package org.tesserafem.simulation.internal.result;

import java.util.List;
import java.util.Map;
import org.tesserafem.base.internal.WireReader;
import org.tesserafem.base.internal.WireWriter;

/**
 * The passes of adaptive refinement, and how they ended. Without it there are none.
 *
 * @param met whether the tolerance was met or, without one, the size was reached
 */
public record Adaptation(List<Pass> passes, boolean met) {
  public static final Adaptation NONE = new Adaptation(List.of(), true);

  /**
   * One solve.
   *
   * @param estimate the estimated relative error in the energy norm
   * @param imbalance the cells of the largest subdomain over the mean
   * @param errors against the exact solution, if one was given
   */
  public record Pass(
      long cells,
      long unknowns,
      int iterations,
      double estimate,
      double imbalance,
      Map<String, Double> errors) {}

  void write(WireWriter out) {
    out.putList(
        passes,
        pass -> {
          out.putLong(pass.cells);
          out.putLong(pass.unknowns);
          out.putInt(pass.iterations);
          out.putDouble(pass.estimate);
          out.putDouble(pass.imbalance);
          out.putMap(pass.errors, out::putDouble);
        });
    out.putBoolean(met);
  }

  static Adaptation read(WireReader in) {
    return new Adaptation(
        in.getList(
            () ->
                new Pass(
                    in.getLong(),
                    in.getLong(),
                    in.getInt(),
                    in.getDouble(),
                    in.getDouble(),
                    in.getMap(in::getDouble))),
        in.getBoolean());
  }
}
