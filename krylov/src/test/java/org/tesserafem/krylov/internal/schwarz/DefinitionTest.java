package org.tesserafem.krylov.internal.schwarz;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.tesserafem.cluster.internal.Threads;
import org.tesserafem.krylov.internal.fixture.BoxPiece;
import org.tesserafem.krylov.internal.fixture.BoxProblem;
import org.tesserafem.krylov.internal.precondition.Options;
import org.tesserafem.krylov.internal.system.DistributedSystem;
import org.tesserafem.linalg.internal.BlockMatrix;
import org.tesserafem.linalg.internal.Vectors;

/**
 * Holds the distributed preconditioner against its formula, in dense matrices on the whole grid.
 */
class DefinitionTest {
  private static final int NODES_IN_X = 9;
  private static final int NODES_IN_Y = 7;

  @Property(seed = "3", tries = 25)
  void oneLevelIsTheSumOfTheOverlappingSolves(
      @ForAll @IntRange(min = 1, max = 12) int subdomains,
      @ForAll @IntRange(max = 5) int overlap,
      @ForAll boolean restricted,
      @ForAll boolean elastic) {
    BoxProblem problem = BoxProblem.on(NODES_IN_X - 1, NODES_IN_Y - 1);
    problem = elastic ? problem.elastic(0.3) : problem.convected(9, 4);
    int[] owners = new int[problem.unknowns()];
    double[] r = new Random(overlap).doubles(owners.length).toArray();
    String variant = restricted ? "restricted" : "additive";
    Map<String, String> keys =
        Map.of(
            "schwarz.overlap", "" + overlap, "schwarz.variant", variant, "schwarz.coarse", "none");
    double[] z = apply(problem, subdomains, keys, r, owners);
    RealMatrix a = dense(problem);
    double[] expected = new double[r.length];
    for (int rank = 0; rank < subdomains; rank++) {
      int[] near = near(owners, rank, overlap, elastic ? 2 : 1);
      RealVector load = new ArrayRealVector(Arrays.stream(near).mapToDouble(i -> r[i]).toArray());
      RealVector x = new LUDecomposition(a.getSubMatrix(near, near)).getSolver().solve(load);
      for (int k = 0; k < near.length; k++) {
        expected[near[k]] += restricted && owners[near[k]] != rank ? 0 : x.getEntry(k);
      }
    }
    assertThat(z).containsExactly(expected, within(1e-9));
  }

  @Property(seed = "4", tries = 8)
  void theCoarseGridAddsTheGalerkinSolveOnItsHats(
      @ForAll @IntRange(min = 1, max = 9) int subdomains,
      @ForAll @IntRange(min = 2, max = 4) int columns) {
    BoxProblem problem = BoxProblem.on(NODES_IN_X - 1, NODES_IN_Y - 1).convected(3, 1);
    int n = problem.unknowns();
    double[] r = new Random(columns).doubles(n).toArray();
    Map<String, String> keys =
        Map.of("schwarz.coarse_grid", "[" + columns + ", 5]", "schwarz.coarse_mode", "additive");
    double[] with = apply(problem, subdomains, keys, r, new int[n]);
    double[] without = apply(problem, subdomains, Map.of("schwarz.coarse", "none"), r, new int[n]);
    RealMatrix p = MatrixUtils.createRealMatrix(n, columns * 5);
    for (int e = 0; e < n * columns * 5; e++) {
      int node = e % n;
      int hat = e / n;
      double x = node % NODES_IN_X * (columns - 1.0) / (NODES_IN_X - 1) - hat % columns;
      double y = node / NODES_IN_X * 4.0 / (NODES_IN_Y - 1) - hat / columns;
      double value = Math.max(0, 1 - Math.abs(x)) * Math.max(0, 1 - Math.abs(y));
      p.setEntry(node, hat, node % NODES_IN_X == 0 ? 0 : value);
    }
    RealMatrix coarse = p.transpose().multiply(dense(problem)).multiply(p);
    RealVector correction =
        p.operate(
            new LUDecomposition(coarse).getSolver().solve(p.preMultiply(new ArrayRealVector(r))));
    assertThat(with)
        .containsExactly(correction.add(new ArrayRealVector(without)).toArray(), within(1e-7));
  }

  @Property(seed = "5", tries = 8)
  void whatCgGetsIsSymmetric(
      @ForAll @IntRange(min = 2, max = 9) int subdomains, @ForAll boolean incomplete) {
    BoxProblem problem = BoxProblem.on(NODES_IN_X - 1, NODES_IN_Y - 1).elastic(0.3);
    Options given =
        new Options(
            "schwarz",
            Map.of("schwarz.coarse_ratio", "5", "schwarz.local", incomplete ? "ilu" : "exact"));
    Map<String, String> keys = new SchwarzProvider().forSymmetricMethod(given).all();
    int n = problem.unknowns();
    double[] u = new Random(1).doubles(n).toArray();
    double[] v = new Random(2).doubles(n).toArray();
    double forth = Vectors.dot(n, u, apply(problem, subdomains, keys, v, new int[n]));
    double back = Vectors.dot(n, v, apply(problem, subdomains, keys, u, new int[n]));
    assertThat(forth).isCloseTo(back, within(1e-10 * Math.abs(back)));
  }

  /** Returns the unknowns within that many cells of a subdomain's own. */
  private static int[] near(int[] owners, int rank, int layers, int size) {
    IntPredicate isNear =
        i ->
            IntStream.range(0, owners.length)
                .anyMatch(
                    j ->
                        owners[j] == rank
                            && Math.abs(i / size % NODES_IN_X - j / size % NODES_IN_X) <= layers
                            && Math.abs(i / size / NODES_IN_X - j / size / NODES_IN_X) <= layers);
    return IntStream.range(0, owners.length).filter(isNear).toArray();
  }

  /** Applies the preconditioner to a vector on the whole grid, and notes each unknown's owner. */
  private static double[] apply(
      BoxProblem problem, int subdomains, Map<String, String> keys, double[] r, int[] owners) {
    double[] whole = new double[r.length];
    Threads.run(
        subdomains,
        communicator -> {
          BoxPiece piece = problem.piece(communicator);
          DistributedSystem system = new DistributedSystem(piece.system(), true);
          double[] places = new double[r.length];
          piece.copyOwned(
              IntStream.rangeClosed(1, piece.load().length).asDoubleStream().toArray(), places);
          double[] own = system.operator().newVector();
          for (int i = 0; i < r.length; i++) {
            if (places[i] > 0) {
              own[(int) places[i] - 1] = r[i];
              owners[i] = communicator.rank();
            }
          }
          double[] z = system.operator().newVector();
          new SchwarzProvider()
              .create(system, new Options("schwarz", keys), note -> {})
              .apply(own, z);
          piece.copyOwned(z, whole);
          return 0;
        });
    return whole;
  }

  private static RealMatrix dense(BoxProblem problem) {
    BlockMatrix a = Threads.run(1, problem::piece).get(0).system().matrix();
    int size = a.blockSize();
    RealMatrix dense = MatrixUtils.createRealMatrix(problem.unknowns(), problem.unknowns());
    for (int i = 0; i < problem.unknowns(); i++) {
      for (int k = a.rowStart()[i / size]; k < a.rowStart()[i / size + 1]; k++) {
        for (int j = 0; j < size; j++) {
          dense.setEntry(
              i, a.columns()[k] * size + j, a.values()[(k * size + i % size) * size + j]);
        }
      }
    }
    return dense;
  }
}
