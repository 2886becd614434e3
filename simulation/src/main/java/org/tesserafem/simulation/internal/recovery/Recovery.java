package org.tesserafem.simulation.internal.recovery;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tesserafem.assembly.internal.batch.CellRun;
import org.tesserafem.assembly.internal.form.Setting;
import org.tesserafem.assembly.internal.results.NodalSums;
import org.tesserafem.assembly.internal.results.Sampling;
import org.tesserafem.simulation.internal.domain.Equations;
import org.tesserafem.simulation.internal.domain.Subdomain;
import org.tesserafem.simulation.internal.result.FieldPiece;
import org.tesserafem.simulation.internal.result.Findings;
import org.tesserafem.simulation.internal.spec.Probe;

/** Turns a subdomain's solution into ranges, probe values, errors and nodal fields. */
public final class Recovery {
  private final Equations equations;
  private final Subdomain domain;
  private final Columns columns;
  private final List<ProbeSite> probes = new ArrayList<>();

  /**
   * What was recovered from one solution.
   *
   * @param findings the same on every subdomain
   */
  public record Snapshot(Findings findings, @Nullable FieldPiece fields) {}

  /** Collective: places the probes, so that a bad one is refused before the solve. */
  public Recovery(Equations equations) {
    this.equations = equations;
    domain = equations.domain();
    columns = new Columns(domain.form(), domain.spec());
    for (Probe probe : domain.spec().probes()) {
      probes.add(ProbeSite.find(equations, probe));
    }
  }

  /**
   * Collective.
   *
   * @param load this subdomain's share of the right-hand side
   * @param imbalance its share of the load less the internal forces, at least at fixed unknowns
   */
  public Snapshot recover(double[] solution, double time, double[] load, double[] imbalance) {
    int width = columns.names().size();
    double[] extremes = new double[2 * width];
    Arrays.fill(extremes, Double.NEGATIVE_INFINITY);
    double[] readings = new double[probes.size()];
    FieldSampler fields = domain.spec().keepFields() ? new FieldSampler(domain, columns) : null;
    NodalSums outputs =
        new NodalSums(domain.space(), columns.outputs(), solution, time, domain.remarks());
    List<List<CellRun>> materials = Materials.of(domain, equations.zones().cellRuns(), outputs);
    for (int material = 0; material < materials.size(); material++) {
      List<CellRun> runs = materials.get(material);
      Sampling sampling =
          new Sampling(domain.space(), solution, average(outputs, runs, extremes), outputs.width());
      readProbes(runs, sampling, readings);
      for (int r = 0; fields != null && r < runs.size(); r++) {
        fields.add(material, runs.get(r), sampling);
      }
    }
    double[] loads = new double[domain.form().components().size()];
    for (int unknown = 0; unknown < solution.length; unknown++) {
      int component = domain.space().componentOf(unknown);
      widen(extremes, component, solution[unknown]);
      loads[component] += load[unknown];
    }
    domain.communicator().max(extremes);
    domain.communicator().sum(readings);
    domain.communicator().sum(loads);
    Map<String, double[]> ranges = new LinkedHashMap<>();
    for (int column = 0; column < width; column++) {
      ranges.put(
          columns.names().get(column),
          new double[] {0 - extremes[2 * column], extremes[2 * column + 1] + 0});
    }
    Map<String, Double> values = new LinkedHashMap<>();
    for (int p = 0; p < readings.length; p++) {
      values.put(probes.get(p).probe().name(), readings[p]);
    }
    Setting exact = domain.spec().exact();
    Map<String, Double> errors =
        exact == null ? Map.of() : ErrorNorms.of(equations, exact, solution, time);
    Findings findings =
        new Findings(ranges, values, equations.supports().reactions(imbalance), loads, errors);
    return new Snapshot(findings, fields == null ? null : fields.finish());
  }

  /** Keeps minus the least and the greatest value, so that one reduction serves both. */
  private static void widen(double[] extremes, int column, double value) {
    extremes[2 * column] = Math.max(extremes[2 * column], -value);
    extremes[2 * column + 1] = Math.max(extremes[2 * column + 1], value);
  }

  private double[] average(NodalSums outputs, List<CellRun> runs, double[] extremes) {
    int stride = outputs.width();
    if (stride == 1) {
      return new double[0];
    }
    double[] sums = new double[Math.multiplyExact(domain.space().nodeCount(), stride)];
    for (CellRun run : runs) {
      outputs.add(run, sums);
    }
    domain.plan().sum(sums, stride);
    double[] row = new double[columns.names().size()];
    for (int start = 0; start < sums.length; start += stride) {
      if (sums[start + stride - 1] > 0) {
        divide(sums, start, stride - 1, row, extremes);
      }
    }
    return sums;
  }

  private void divide(double[] sums, int start, int count, double[] row, double[] extremes) {
    int first = domain.form().components().size();
    for (int c = 0; c < count; c++) {
      sums[start + c] /= sums[start + count];
      row[first + c] = sums[start + c];
    }
    columns.derive(row, 0);
    for (int column = first; column < row.length; column++) {
      widen(extremes, column, row[column]);
    }
  }

  private void readProbes(List<CellRun> runs, Sampling sampling, double[] readings) {
    Set<Integer> zones = new HashSet<>();
    for (CellRun run : runs) {
      zones.add(run.zone());
    }
    for (int p = 0; p < readings.length; p++) {
      ProbeSite site = probes.get(p);
      CellRun cell = site.run();
      if (cell != null && zones.contains(cell.zone())) {
        double[] row = new double[columns.names().size()];
        sampling.sample(
            cell,
            new double[][] {site.reference()},
            (batch, point, column, found) -> row[column] = found[0]);
        columns.derive(row, 0);
        readings[p] = row[columns.names().indexOf(site.probe().field())];
      }
    }
  }
}
