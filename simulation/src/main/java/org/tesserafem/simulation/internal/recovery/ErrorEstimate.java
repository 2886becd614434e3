package org.tesserafem.simulation.internal.recovery;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import org.tesserafem.assembly.internal.batch.CellRun;
import org.tesserafem.assembly.internal.batch.Remarks;
import org.tesserafem.assembly.internal.results.EnergyError;
import org.tesserafem.assembly.internal.results.NodalSums;
import org.tesserafem.assembly.internal.results.PatchFits;
import org.tesserafem.assembly.internal.space.Marks;
import org.tesserafem.assembly.internal.space.Space;
import org.tesserafem.cluster.internal.Communicator;
import org.tesserafem.mesh.internal.CellBlock;
import org.tesserafem.mesh.internal.MeshData;
import org.tesserafem.simulation.internal.domain.Equations;
import org.tesserafem.simulation.internal.domain.Subdomain;
import org.tesserafem.simulation.internal.result.FieldPiece;

/**
 * The estimated error of a solution on a mesh of one block, in the energy norm. Gradients are
 * recovered within each material, as they jump between two.
 *
 * @param squares the squared error in each of the subdomain's cells
 * @param volumes the measure of each
 * @param error the sum of the squares over the whole mesh
 * @param energy the squared norm of the whole solution
 * @param volume the measure of the whole mesh
 * @param blind whether every unknown is prescribed, so that the estimate says nothing
 */
public record ErrorEstimate(
    double[] squares, double[] volumes, double error, double energy, double volume, boolean blind) {
  /** The name of the estimate among the results. */
  private static final String FIELD = "error_estimate";

  /** Collective. */
  static ErrorEstimate of(Equations equations, List<List<CellRun>> sheets, double[] solution) {
    Subdomain domain = equations.domain();
    Space space = domain.space();
    int cells = domain.mesh().cellCount();
    double[] squares = new double[cells];
    double[] energies = new double[cells];
    double[] volumes = new double[cells];
    PatchFits fits = new PatchFits(space, solution);
    NodalSums outputs = new NodalSums(space, domain.form().outputs(), solution, 0, new Remarks());
    for (List<CellRun> sheet : sheets) {
      for (List<CellRun> material : Materials.of(domain, sheet, outputs)) {
        Arrays.fill(fits.rows(), 0);
        material.forEach(fits::add);
        addNeighbours(domain, fits.rows(), fits.width());
        fits.solve();
        material.forEach(run -> EnergyError.over(run, fits, squares, energies, volumes));
      }
    }
    boolean[] fixed = equations.supports().fixed();
    double free = fixed.length - Marks.list(fixed).length;
    double[] totals = {sum(squares), sum(energies), sum(volumes), free};
    domain.communicator().sum(totals);
    return new ErrorEstimate(squares, volumes, totals[0], totals[1], totals[2], totals[3] == 0);
  }

  private static double sum(double[] values) {
    double sum = 0;
    for (double value : values) {
      sum += value;
    }
    return sum;
  }

  /** Returns the norm of the error over that of the exact solution, as far as they are known. */
  public double relative() {
    return error == 0 ? 0 : Math.sqrt(error / (energy + error));
  }

  /** Collective: returns the results with the estimate as one more, and enters its range. */
  FieldPiece addTo(FieldPiece piece, Map<String, double[]> ranges, Subdomain domain) {
    double[] densities = atNodes(domain);
    DoubleSummaryStatistics own = Arrays.stream(densities).summaryStatistics();
    double[] extremes = {-own.getMin(), own.getMax()};
    domain.communicator().max(extremes);
    ranges.put(FIELD, new double[] {0 - extremes[0], extremes[1]});
    return piece.with(FIELD, densities);
  }

  /**
   * Collective: returns at each node of the piece the error's density in the cells around it,
   * scaled so that its root mean square over the mesh is about {@link #relative}.
   */
  private double[] atNodes(Subdomain domain) {
    MeshData mesh = domain.mesh();
    CellBlock block = mesh.blocks().get(0);
    int corners = block.type().nodeCount();
    double[] sums = new double[2 * mesh.nodeCount()];
    for (int at = 0; at < block.nodes().length; at++) {
      sums[2 * block.nodes()[at]] += squares[at / corners];
      sums[2 * block.nodes()[at] + 1] += volumes[at / corners];
    }
    addNeighbours(domain, sums, 2);
    double scale = error == 0 ? 0 : volume / (energy + error);
    double[] densities = new double[mesh.nodeCount()];
    Arrays.setAll(densities, node -> Math.sqrt(scale * sums[2 * node] / sums[2 * node + 1]));
    return densities;
  }

  /** Sums the rows of the shared mesh nodes in subdomain order, so all get the same bits. */
  private static void addNeighbours(Subdomain domain, double[] rows, int width) {
    Communicator communicator = domain.communicator();
    int[] neighbours = domain.piece().neighbours();
    int[][] shared = domain.piece().sharedNodes();
    for (int n = 0; n < neighbours.length; n++) {
      communicator.send(neighbours[n], gather(rows, shared[n], width));
    }
    int[] rim = Arrays.stream(shared).flatMapToInt(Arrays::stream).sorted().distinct().toArray();
    double[] own = gather(rows, rim, width);
    for (int node : rim) {
      Arrays.fill(rows, node * width, (node + 1) * width, 0);
    }
    int lower = -Arrays.binarySearch(neighbours, communicator.rank()) - 1;
    for (int n = 0; n < lower; n++) {
      add(rows, shared[n], width, communicator.receive(neighbours[n], double[].class));
    }
    add(rows, rim, width, own);
    for (int n = lower; n < neighbours.length; n++) {
      add(rows, shared[n], width, communicator.receive(neighbours[n], double[].class));
    }
  }

  private static double[] gather(double[] rows, int[] nodes, int width) {
    double[] gathered = new double[nodes.length * width];
    for (int k = 0; k < nodes.length; k++) {
      System.arraycopy(rows, nodes[k] * width, gathered, k * width, width);
    }
    return gathered;
  }

  private static void add(double[] rows, int[] nodes, int width, double[] gathered) {
    for (int at = 0; at < gathered.length; at++) {
      rows[nodes[at / width] * width + at % width] += gathered[at];
    }
  }
}
