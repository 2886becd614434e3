package org.tesserafem.simulation.internal.recovery;

import java.util.Arrays;
import org.tesserafem.assembly.internal.batch.CellRun;
import org.tesserafem.assembly.internal.form.DeclaredField;
import org.tesserafem.assembly.internal.results.Sampling;
import org.tesserafem.base.internal.IntList;
import org.tesserafem.mesh.internal.CellBlock;
import org.tesserafem.simulation.internal.domain.Subdomain;
import org.tesserafem.simulation.internal.result.FieldPiece;
import org.tesserafem.simulation.internal.result.PieceGeometry;

/** Collects a subdomain's results at the nodes of its cells, one material after another. */
final class FieldSampler {
  private final Subdomain domain;
  private final Columns columns;
  private final int width;
  private final boolean continuous;
  private final int[] cellSides;
  private final int[] pointOfNode;
  private final IntList pointNodes = new IntList();
  private final IntList pointSides = new IntList();
  private double[] values = new double[0];

  FieldSampler(Subdomain domain, Columns columns) {
    this.domain = domain;
    this.columns = columns;
    width = columns.names().size();
    boolean all = domain.spec().averaged();
    for (DeclaredField field : domain.form().fields()) {
      all &= field.isContinuous();
    }
    continuous = all;
    cellSides = new int[domain.mesh().cellCount()];
    pointOfNode = new int[domain.mesh().nodeCount()];
    Arrays.fill(pointOfNode, -1);
  }

  void add(int material, CellRun run, Sampling sampling) {
    CellBlock block = domain.mesh().blocks().get(run.block());
    int count = block.type().nodeCount();
    int[] points = new int[block.nodes().length];
    for (int cell : run.cells()) {
      int side = continuous ? material : block.firstCell() + cell;
      cellSides[block.firstCell() + cell] = side;
      for (int k = cell * count; k < (cell + 1) * count; k++) {
        points[k] = pointOf(block.nodes()[k], side);
      }
    }
    values = Arrays.copyOf(values, Math.multiplyExact(pointNodes.size(), width));
    double[][] nodes = new double[count][];
    Arrays.setAll(nodes, block.type().basis()::node);
    sampling.sample(
        run,
        nodes,
        (batch, node, column, found) -> {
          for (int lane = 0; lane < batch.count(); lane++) {
            values[points[batch.cells()[lane] * count + node] * width + column] = found[lane];
          }
        });
  }

  private int pointOf(int node, int side) {
    if (pointOfNode[node] < 0 || pointSides.get(pointOfNode[node]) != side) {
      pointOfNode[node] = pointNodes.size();
      pointNodes.add(node);
      pointSides.add(side);
    }
    return pointOfNode[node];
  }

  FieldPiece finish() {
    for (int start = 0; start < values.length; start += width) {
      columns.derive(values, start);
    }
    return new FieldPiece(
        domain.communicator().rank(),
        PieceGeometry.of(domain.piece()),
        columns.arrays(),
        !continuous,
        cellSides,
        pointNodes.toArray(),
        pointSides.toArray(),
        values);
  }
}
