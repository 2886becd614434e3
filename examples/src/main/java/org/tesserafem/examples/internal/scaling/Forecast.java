package org.tesserafem.examples.internal.scaling;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.tesserafem.examples.internal.scaling.Workload.Sample;

/** A model of one solve on more subdomains than were measured, with a member for each. */
record Forecast(
    double iterations, double messages, double bytes, double setUpMessages, double setUpBytes) {
  /** Extends each count along its least-squares line in log P, but never below the last sample. */
  static Forecast of(List<Sample> samples, int members) {
    return new Forecast(
        extend(samples, members, Sample::iterations),
        extend(samples, members, s -> (double) s.solve().messages()),
        extend(samples, members, s -> (double) s.solve().bytes()),
        extend(samples, members, s -> (double) s.setUp().messages()),
        extend(samples, members, s -> (double) s.setUp().bytes()));
  }

  private static double extend(List<Sample> samples, int members, ToDoubleFunction<Sample> count) {
    double middle =
        samples.stream().mapToDouble(s -> Math.log(s.subdomains())).sum() / samples.size();
    double mean = samples.stream().mapToDouble(count).sum() / samples.size();
    double moment = 0;
    double spread = 0;
    for (Sample sample : samples) {
      double offset = Math.log(sample.subdomains()) - middle;
      moment += offset * count.applyAsDouble(sample);
      spread += offset * offset;
    }
    return Math.max(
        mean + moment / spread * (Math.log(members) - middle),
        count.applyAsDouble(samples.get(samples.size() - 1)));
  }
}
