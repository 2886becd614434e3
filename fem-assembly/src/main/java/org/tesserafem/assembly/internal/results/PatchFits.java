package org.tesserafem.assembly.internal.results;

import java.util.Arrays;
import org.tesserafem.assembly.internal.batch.Batch;
import org.tesserafem.assembly.internal.batch.CellRun;
import org.tesserafem.assembly.internal.batch.Cursor;
import org.tesserafem.assembly.internal.batch.Remarks;
import org.tesserafem.assembly.internal.form.Declaration;
import org.tesserafem.assembly.internal.form.DeclaredField;
import org.tesserafem.assembly.internal.form.DeclaredSlot;
import org.tesserafem.assembly.internal.lanes.Lanes;
import org.tesserafem.assembly.internal.space.Space;
import org.tesserafem.base.internal.IntList;
import org.tesserafem.mesh.internal.CellBlock;
import org.tesserafem.mesh.internal.MeshData;

/**
 * Recovers a smoother gradient on a mesh of simplices. At each vertex a polynomial of the element's
 * degree is fitted to the computed gradient, by least squares over the cells around it; in a cell,
 * its vertices' polynomials are blended linearly. Plain nodal averages would not do: on quadratic
 * elements they can miss most of the error. Linear elements get a constant, which is their mean
 * gradient, as a linear fit would follow the error too closely.
 *
 * <p>A vertex's row holds the right-hand sides of its fit, and then the triangle of its moments.
 * Both are sums over cells, so subdomains may add theirs up.
 */
public final class PatchFits {
  /** A monomial that the earlier ones explain to within this is left out, as on a surface. */
  private static final double DEPENDENT = 1e-11;

  private final Space space;
  private final MeshData mesh;
  private final double[] state;
  private final DeclaredSlot[] slopes;

  /** Each monomial after the first is an earlier one times a coordinate. */
  private final IntList factors = new IntList();

  private final IntList axes = new IntList();
  private final int size;
  private final int momentsAt;
  private final double[] rows;

  public PatchFits(Space space, double[] state) {
    this.space = space;
    this.state = state;
    mesh = space.layout().mesh();
    Declaration form = space.layout().form();
    int width = form.spaceDimension();
    slopes = new DeclaredSlot[form.components().size() * width];
    Arrays.setAll(slopes, s -> new DeclaredSlot(s / width, 1 + s % width));
    factors.add(0);
    axes.add(0);
    int highest = degree(form) == 1 ? 0 : degree(form);
    for (int degree = 0, from = 0; degree < highest; degree++) {
      for (int to = axes.size(); from < to; from++) {
        for (int axis = axes.get(from); axis < width; axis++) {
          factors.add(from);
          axes.add(axis);
        }
      }
    }
    size = axes.size();
    momentsAt = size * slopes.length;
    rows = new double[Math.multiplyExact(mesh.nodeCount(), width())];
  }

  /** Returns the highest degree of a form's fields. */
  public static int degree(Declaration form) {
    return form.fields().stream().mapToInt(DeclaredField::degree).reduce(1, Math::max);
  }

  /** Returns the length of a vertex's row. */
  public int width() {
    return momentsAt + size * (size + 1) / 2;
  }

  /** Returns the row of each node of the mesh in turn, to be cleared or summed. */
  public double[] rows() {
    return rows;
  }

  DeclaredSlot[] slopes() {
    return slopes;
  }

  Batch batchOver(CellRun run) {
    return Batch.over(space, run, Batch.ruleFor(space.layout(), run, 0), new Remarks());
  }

  Cursor cursorOver(Batch batch) {
    return new Cursor(batch, 0, state);
  }

  /** Adds some cells to the rows of their vertices. */
  public void add(CellRun run) {
    Batch batch = batchOver(run);
    Cursor cursor = cursorOver(batch);
    Corner corner = new Corner(batch);
    while (batch.advance()) {
      for (int vertex = 0; vertex <= mesh.dimension(); vertex++) {
        corner.moveTo(vertex);
        corner.integrate(cursor);
      }
    }
  }

  /** Replaces the right-hand sides by the polynomials' coefficients. */
  public void solve() {
    double[][] lower = new double[size][size];
    for (int row = 0; row < rows.length; row += width()) {
      if (rows[row + momentsAt] > 0) {
        factor(row + momentsAt, lower);
        for (int s = 0; s < slopes.length; s++) {
          substitute(lower, row + s * size);
        }
      }
    }
  }

  /** Cholesky's method. The diagonal holds reciprocals, and 0 for a monomial that is left out. */
  private void factor(int first, double[][] lower) {
    for (int i = 0, at = first; i < size; i++) {
      for (int j = 0; j <= i; j++, at++) {
        double rest = rows[at];
        for (int k = 0; k < j; k++) {
          rest -= lower[i][k] * lower[j][k];
        }
        if (j < i) {
          lower[i][j] = rest * lower[j][j];
        } else {
          lower[i][i] = rest > DEPENDENT * rows[at] ? 1 / Math.sqrt(rest) : 0;
        }
      }
    }
  }

  private void substitute(double[][] lower, int first) {
    for (int i = 0; i < size; i++) {
      for (int k = 0; k < i; k++) {
        rows[first + i] -= lower[i][k] * rows[first + k];
      }
      rows[first + i] *= lower[i][i];
    }
    for (int i = size - 1; i >= 0; i--) {
      for (int k = i + 1; k < size; k++) {
        rows[first + i] -= lower[k][i] * rows[first + k];
      }
      rows[first + i] *= lower[i][i];
    }
  }

  /** One vertex of each cell of a batch. */
  final class Corner {
    private final Batch batch;
    private final int[] nodes;
    private final double[][] origin;
    private final double[][] offsets;
    private final double[][] monomials;
    private final double[][] entries;
    private final double[] scaled;

    Corner(Batch batch) {
      this.batch = batch;
      nodes = new int[batch.capacity()];
      origin = new double[mesh.spaceDimension()][batch.capacity()];
      offsets = new double[origin.length][batch.capacity()];
      monomials = new double[size][batch.capacity()];
      Arrays.fill(monomials[0], 1);
      entries = new double[width()][batch.capacity()];
      scaled = new double[batch.capacity()];
    }

    private void moveTo(int vertex) {
      CellBlock block = mesh.blocks().get(batch.run().block());
      int n = batch.count();
      Lanes.gatherIndices(nodes, block.nodes(), batch.cells(), block.type().nodeCount(), vertex, n);
      for (int axis = 0; axis < origin.length; axis++) {
        Lanes.gather(origin[axis], mesh.coordinates(), nodes, origin.length, axis, n);
      }
    }

    private void evaluateMonomials(int q) {
      double[][] position = batch.geometry().position(q);
      for (int axis = 0; axis < origin.length; axis++) {
        Lanes.sum(offsets[axis], position[axis], -1, origin[axis], batch.count());
      }
      for (int i = 1; i < size; i++) {
        Lanes.product(monomials[i], monomials[factors.get(i)], offsets[axes.get(i)], batch.count());
      }
    }

    private void integrate(Cursor cursor) {
      int n = batch.count();
      for (double[] entry : entries) {
        Lanes.clear(entry, n);
      }
      for (int q = 0; q < batch.rule().size(); q++) {
        evaluateMonomials(q);
        for (int i = 0, at = momentsAt; i < size; i++) {
          Lanes.product(scaled, monomials[i], batch.geometry().weight(q), n);
          for (int s = 0; s < slopes.length; s++) {
            Lanes.addProduct(entries[s * size + i], scaled, cursor.solutionLanes(slopes[s], q), n);
          }
          for (int j = 0; j <= i; j++) {
            Lanes.addProduct(entries[at++], scaled, monomials[j], n);
          }
        }
      }
      for (int k = 0; k < entries.length; k++) {
        Lanes.scatter(rows, nodes, entries.length, k, entries[k], n);
      }
    }

    /** Adds a vertex's share of the recovered gradient, by point and then by slope. */
    void blend(int vertex, double[][][] recovered) {
      int n = batch.count();
      moveTo(vertex);
      for (int k = 0; k < momentsAt; k++) {
        Lanes.gather(entries[k], rows, nodes, entries.length, k, n);
      }
      for (int q = 0; q < recovered.length; q++) {
        evaluateMonomials(q);
        double share = barycentric(batch.rule().points()[q], vertex);
        for (int i = 0; i < size; i++) {
          Lanes.scale(scaled, share, monomials[i], n);
          for (int s = 0; s < slopes.length; s++) {
            Lanes.addProduct(recovered[q][s], scaled, entries[s * size + i], n);
          }
        }
      }
    }
  }

  private static double barycentric(double[] point, int vertex) {
    double rest = 1;
    for (double coordinate : point) {
      rest -= coordinate;
    }
    return vertex == 0 ? rest : point[vertex - 1];
  }
}
