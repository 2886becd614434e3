package org.tesserafem.simulation.internal.checkpoint;

import java.util.Map;
import java.util.Objects;

/**
 * What an analysis needs to go on. The names are part of the checkpoint file's format.
 *
 * @param time that of the last frame that will not be written again
 * @param numbers what is the same on every subdomain
 * @param vectors consistent vectors of this subdomain's unknowns
 */
public record State(double time, Map<String, double[]> numbers, Map<String, double[]> vectors) {
  public void put(String name, double... values) {
    numbers.put(name, values);
  }

  public double[] get(String name) {
    return Objects.requireNonNull(numbers.get(name), name);
  }

  public double[] vector(String name) {
    return Objects.requireNonNull(vectors.get(name), name);
  }
}
