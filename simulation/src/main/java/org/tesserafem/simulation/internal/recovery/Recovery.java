package org.tesserafem.simulation.internal.recovery;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.tesserafem.assembly.internal.batch.CellRun;
import org.tesserafem.assembly.internal.form.DeclaredOutput;
import org.tesserafem.assembly.internal.form.Setting;
import org.tesserafem.assembly.internal.results.NodalSums;
import org.tesserafem.assembly.internal.results.Sampling;
import org.tesserafem.assembly.internal.space.Space;
import org.tesserafem.base.InputException;
import org.tesserafem.base.internal.Names;
import org.tesserafem.simulation.internal.domain.Equations;
import org.tesserafem.simulation.internal.domain.Subdomain;
import org.tesserafem.simulation.internal.result.FieldPiece;
import org.tesserafem.simulation.internal.result.Findings;
import org.tesserafem.simulation.internal.spec.Choice;
import org.tesserafem.simulation.internal.spec.Probe;

/** Turns a subdomain's solution into ranges, probe values, errors and nodal fields. */
public final class Recovery {
  private final Equations equations;
  private final Subdomain domain;
  private final List<List<CellRun>> sheets;
  private final List<List<CellRun>> colours;
  private final List<ProbeSite> probes = new ArrayList<>();

  /**
   * What was recovered from one solution.
   *
   * @param findings the same on every subdomain
   * @param estimate null unless the mesh is being adapted
   */
  public record Snapshot(
      Findings findings, @Nullable FieldPiece fields, @Nullable ErrorEstimate estimate) {
    public Snapshot(Findings findings, @Nullable FieldPiece fields) {
      this(findings, fields, null);
    }
  }

  /** Collective: places the probes, so that a bad one is refused before the solve. */
  public Recovery(Equations equations) {
    this.equations = equations;
    domain = equations.domain();
    sheets = Sheets.of(domain, equations.zones().cellRuns());
    List<String> refusals = new ArrayList<>();
    for (Probe probe : domain.spec().probes()) {
      try {
        probes.add(ProbeSite.find(equations, probe));
      } catch (InputException outside) {
        refusals.add(outside.getMessage());
      }
    }
    if (!refusals.isEmpty()) {
      throw new InputException(String.join("\n", refusals));
    }
    colours =
        domain.spec().averaged()
            ? List.of()
            : Colours.of(domain.space(), equations.zones().cellRuns());
  }

  /**
   * Collective.
   *
   * @param load this subdomain's share of the right-hand side
   * @param imbalance its share of the load less the internal forces, at least at fixed unknowns
   */
  public Snapshot recover(double[] solution, double time, double[] load, double[] imbalance) {
    boolean keep = domain.spec().keepFields();
    Columns columns = columns(output -> keep || output.isAlwaysReported());
    int width = columns.names().size();
    double[] extremes = new double[2 * width];
    Arrays.fill(extremes, Double.NEGATIVE_INFINITY);
    FieldSampler fields = keep ? new FieldSampler(domain, columns) : null;
    Map<String, Double> values = sweep(columns, solution, time, extremes, fields);
    double[] loads = new double[domain.form().components().size()];
    for (int c = 0; c < loads.length; c++) {
      loads[c] = survey(domain.space(), c, solution, load, extremes);
    }
    domain.communicator().max(extremes);
    domain.communicator().sum(loads);
    Map<String, double[]> ranges = new LinkedHashMap<>();
    for (int column = 0; column < width; column++) {
      ranges.put(
          columns.names().get(column),
          new double[] {0 - extremes[2 * column], extremes[2 * column + 1] + 0});
    }

    Setting exact = domain.spec().exact();
    Map<String, Double> errors =
        exact == null ? Map.of() : ErrorNorms.of(equations, exact, solution, time);
    FieldPiece piece = fields == null ? null : fields.finish();
    ErrorEstimate estimate =
        domain.spec().adapt() == null ? null : ErrorEstimate.of(equations, sheets, solution);
    if (estimate != null && piece != null) {
      piece = estimate.addTo(piece, ranges, domain);
    }
    Findings findings =
        new Findings(
            ranges,
            values,
            equations.supports().reactions(imbalance),
            loads,
            errors,
            domain.spec().averaged(),
            isAxisymmetric());
    return new Snapshot(findings, piece, estimate);
  }

  /** Collective: returns the probes' values, and computes no more than they need. */
  public Map<String, Double> probes(double[] solution, double time) {
    Columns columns = columns(output -> false);
    return sweep(columns, solution, time, new double[2 * columns.names().size()], null);
  }

  /** Collective: returns every result at the nodes. */
  public FieldPiece fields(double[] solution, double time) {
    Columns columns = columns(output -> true);
    FieldSampler fields = new FieldSampler(domain, columns);
    sweep(columns, solution, time, new double[2 * columns.names().size()], fields);
    return fields.finish();
  }

  private boolean isAxisymmetric() {
    Choice plane = domain.spec().model().choices().get("plane");
    return plane != null && Names.folded(plane.value()).equals("axisymmetric");
  }

  private Columns columns(Predicate<DeclaredOutput> wanted) {
    return new Columns(domain.form(), domain.spec().probes(), wanted);
  }

  /** Averages the outputs one material after another, and returns the probes' values. */
  private Map<String, Double> sweep(
      Columns columns,
      double[] solution,
      double time,
      double[] extremes,
      @Nullable FieldSampler fields) {
    double[] readings = new double[probes.size()];
    NodalSums outputs =
        new NodalSums(domain.space(), columns.outputs(), solution, time, domain.remarks());
    List<List<CellRun>> materials = new ArrayList<>(colours);
    for (int s = 0; domain.spec().averaged() && s < sheets.size(); s++) {
      materials.addAll(Materials.of(domain, sheets.get(s), outputs));
    }
    for (int material = 0; material < materials.size(); material++) {
      List<CellRun> runs = materials.get(material);
      Sampling sampling =
          new Sampling(
              domain.space(), solution, average(columns, outputs, runs, extremes), outputs.width());
      readProbes(columns, runs, sampling, readings);
      for (int r = 0; fields != null && r < runs.size(); r++) {
        fields.add(material, runs.get(r), sampling);
      }
    }
    domain.communicator().sum(readings);
    Map<String, Double> values = new LinkedHashMap<>();
    for (int p = 0; p < readings.length; p++) {
      values.put(probes.get(p).probe().name(), readings[p]);
    }
    return values;
  }

  /** Keeps minus the least and the greatest value, so that one reduction serves both. */
  private static void widen(double[] extremes, int column, double value) {
    if (-value > extremes[2 * column]) {
      extremes[2 * column] = -value;
    }
    if (value > extremes[2 * column + 1]) {
      extremes[2 * column + 1] = value;
    }
  }

  /** Widens the range of one component of the solution, and returns the sum of its loads. */
  private static double survey(
      Space space, int component, double[] solution, double[] load, double[] extremes) {
    double sum = 0;
    for (int node = 0; node < space.nodeCount(); node++) {
      int unknown = space.unknown(node, component);
      if (unknown >= 0) {
        widen(extremes, component, solution[unknown]);
        sum += load[unknown];
      }
    }
    return sum;
  }

  private double[] average(
      Columns columns, NodalSums outputs, List<CellRun> runs, double[] extremes) {
    int stride = outputs.width();
    if (stride == 1) {
      return new double[0];
    }
    double[] sums = new double[Math.multiplyExact(domain.space().nodeCount(), stride)];
    for (CellRun run : runs) {
      outputs.add(run, sums);
    }
    if (domain.spec().averaged()) {
      domain.plan().sum(sums, stride);
    }
    double[] row = new double[columns.names().size()];
    for (int start = 0; start < sums.length; start += stride) {
      if (sums[start + stride - 1] > 0) {
        divide(columns, sums, start, stride - 1, row, extremes);
      }
    }
    return sums;
  }

  private void divide(
      Columns columns, double[] sums, int start, int count, double[] row, double[] extremes) {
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

  private void readProbes(
      Columns columns, List<CellRun> runs, Sampling sampling, double[] readings) {
    for (int p = 0; p < readings.length; p++) {
      ProbeSite site = probes.get(p);
      CellRun cell = site.run();
      if (cell != null && holds(runs, cell)) {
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

  private static boolean holds(List<CellRun> runs, CellRun cell) {
    for (CellRun run : runs) {
      if (run.block() == cell.block() && Arrays.binarySearch(run.cells(), cell.cells()[0]) >= 0) {
        return true;
      }
    }
    return false;
  }
}
