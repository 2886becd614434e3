package org.tesserafem.simulation.internal.result;

import java.util.Map;
import org.tesserafem.base.internal.WireReader;
import org.tesserafem.base.internal.WireWriter;

/**
 * The numbers that sum up a solution. Every map keeps the order of the problem.
 *
 * @param ranges the least and the greatest value of each result
 * @param reactions by boundary entry, what the support puts on the body in each component
 * @param loads the sum of the right-hand side in each component
 * @param errors {@code l2}, {@code h1} and {@code max}, if an exact solution was given
 * @param averaged whether stresses and fluxes are averaged at the nodes
 * @param axisymmetric whether x is a radius, along which loads and reactions need not cancel
 */
public record Findings(
    Map<String, double[]> ranges,
    Map<String, Double> probes,
    Map<String, double[]> reactions,
    double[] loads,
    Map<String, Double> errors,
    boolean averaged,
    boolean axisymmetric) {
  /** What a solve that did not converge has to show. */
  public static final Findings NONE =
      new Findings(Map.of(), Map.of(), Map.of(), new double[0], Map.of(), true, false);

  public void write(WireWriter out) {
    out.putMap(ranges, out::putDoubles);
    out.putMap(probes, out::putDouble);
    out.putMap(reactions, out::putDoubles);
    out.putDoubles(loads);
    out.putMap(errors, out::putDouble);
    out.putBoolean(averaged);
    out.putBoolean(axisymmetric);
  }

  public static Findings read(WireReader in) {
    return new Findings(
        in.getMap(in::getDoubles),
        in.getMap(in::getDouble),
        in.getMap(in::getDoubles),
        in.getDoubles(),
        in.getMap(in::getDouble),
        in.getBoolean(),
        in.getBoolean());
  }
}
