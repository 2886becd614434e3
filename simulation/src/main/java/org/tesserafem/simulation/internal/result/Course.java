package org.tesserafem.simulation.internal.result;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.tesserafem.base.internal.AtomicFile;
import org.tesserafem.base.internal.Csv;
import org.tesserafem.base.internal.WireReader;
import org.tesserafem.base.internal.WireWriter;

/**
 * What an analysis found along its way. Whatever does not apply is empty.
 *
 * @param times every time level, from 0
 * @param probes each probe's value at every time level
 * @param energies the kinetic plus the strain energy at every time level, for linear motion
 * @param frequencies in cycles per unit of time, ascending
 * @param newtonResiduals the relative residual before each Newton iteration of the last step, and
 *     after the last
 */
public record Course(
    double[] times,
    Map<String, double[]> probes,
    double[] energies,
    double[] frequencies,
    double[] newtonResiduals,
    Adaptation adaptation) {
  private static final double[] EMPTY = {};

  public static final Course NONE = new Course(EMPTY, Map.of(), EMPTY, EMPTY, EMPTY);

  /** Makes the course of an analysis on one mesh. */
  public Course(
      double[] times,
      Map<String, double[]> probes,
      double[] energies,
      double[] frequencies,
      double[] newtonResiduals) {
    this(times, probes, energies, frequencies, newtonResiduals, Adaptation.NONE);
  }

  public Course with(Adaptation passes) {
    return new Course(times, probes, energies, frequencies, newtonResiduals, passes);
  }

  public static Course ofModes(double[] frequencies) {
    return new Course(EMPTY, Map.of(), EMPTY, frequencies, EMPTY);
  }

  public static Course ofNewton(double[] residuals) {
    return new Course(EMPTY, Map.of(), EMPTY, EMPTY, residuals);
  }

  public void write(WireWriter out) {
    out.putDoubles(times);
    out.putMap(probes, out::putDoubles);
    out.putDoubles(energies);
    out.putDoubles(frequencies);
    out.putDoubles(newtonResiduals);
    adaptation.write(out);
  }

  public static Course read(WireReader in) {
    return new Course(
        in.getDoubles(),
        in.getMap(in::getDoubles),
        in.getDoubles(),
        in.getDoubles(),
        in.getDoubles(),
        Adaptation.read(in));
  }

  /** Writes the history as CSV: the time, each probe, and the energy if there is one. */
  public void writeHistory(Path file) {
    List<String> names = new ArrayList<>(List.of("time"));
    List<double[]> columns = new ArrayList<>(List.of(times));
    names.addAll(probes.keySet());
    columns.addAll(probes.values());
    if (energies.length > 0) {
      names.add("energy");
      columns.add(energies);
    }
    AtomicFile.write(
        file,
        out -> {
          out.write(
              (names.stream().map(Csv::text).collect(Collectors.joining(",")) + "\n")
                  .getBytes(StandardCharsets.UTF_8));
          for (int level = 0; level < times.length; level++) {
            StringJoiner row = new StringJoiner(",", "", "\n");
            for (double[] column : columns) {
              row.add(Double.toString(column[level]));
            }
            out.write(row.toString().getBytes(StandardCharsets.UTF_8));
          }
        });
  }
}
