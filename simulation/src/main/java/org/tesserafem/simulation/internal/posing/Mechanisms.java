package org.tesserafem.simulation.internal.posing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.tesserafem.assembly.form.Value;
import org.tesserafem.assembly.internal.expression.Expression;
import org.tesserafem.assembly.internal.form.Declaration;
import org.tesserafem.assembly.internal.form.Role;
import org.tesserafem.assembly.internal.quadrature.Points;
import org.tesserafem.assembly.internal.space.Marks;
import org.tesserafem.assembly.internal.space.Space;
import org.tesserafem.base.InputException;
import org.tesserafem.cluster.internal.Threads;
import org.tesserafem.linalg.internal.BlockMatrix;
import org.tesserafem.linalg.internal.Vectors;
import org.tesserafem.mesh.MeshSource;
import org.tesserafem.mesh.internal.Facets;
import org.tesserafem.mesh.internal.MeshData;
import org.tesserafem.mesh.internal.inspect.Limbs;
import org.tesserafem.mesh.internal.refine.MeshOutline;
import org.tesserafem.partition.internal.Decomposition;
import org.tesserafem.partition.internal.MeshPiece;
import org.tesserafem.simulation.internal.domain.Equations;
import org.tesserafem.simulation.internal.domain.Modes;
import org.tesserafem.simulation.internal.domain.Subdomain;
import org.tesserafem.simulation.internal.spec.AnalysisSpec;
import org.tesserafem.simulation.internal.spec.ProblemSpec;

/**
 * Finds parts of a solid that can turn about a node or an edge. An iterative solver would return
 * one of the many solutions, or none, and not say why.
 *
 * <p>Each limb moves by its own combination of the physics' free modes. The combinations must agree
 * at the joints and vanish at the supports, which is a small homogeneous system. The matrix then
 * judges each of its solutions, since a spring may resist it.
 */
public final class Mechanisms {
  /** The dense system's size, and the whole mesh's, beyond which joints are only warned of. */
  private static final int MOST_UNKNOWNS = 1200;

  private static final long MOST_CELLS = 500_000;

  private static final double NO_PIVOT = 1e-12;
  private static final double NO_TURN = 1e-4;
  private static final double NO_FORCE = 1e-10;

  private final Equations equations;
  private final Space space;
  private final double[][] modes;
  private final double[][] gram;

  /** For each matrix node, the first limb that has it. */
  private final int[] limbOf;

  private final Set<Joint> joints = new LinkedHashSet<>();

  /** A matrix node, and a limb that has it besides the first. */
  private record Joint(int node, int limb) {}

  private Mechanisms(Subdomain whole) {
    equations = new Equations(whole);
    space = whole.space();
    modes = Modes.evaluate(whole);
    Limbs limbs = Limbs.of(whole.mesh(), Facets.of(whole.mesh()));
    gram = new double[limbs.count() * modes.length][limbs.count() * modes.length];
    limbOf = new int[space.nodeCount()];
    Arrays.fill(limbOf, -1);
    for (int block = 0; block < whole.mesh().blocks().size(); block++) {
      int first = whole.mesh().blocks().get(block).firstCell();
      int[] table = space.table(block);
      for (int at = 0; at < table.length; at++) {
        int limb = limbs.ofCell()[first + at / whole.layout().width(block)];
        if (limbOf[table[at]] < 0) {
          limbOf[table[at]] = limb;
        } else if (limbOf[table[at]] != limb) {
          joints.add(new Joint(table[at], limb));
        }
      }
    }
  }

  /**
   * Refuses a static problem with a mechanism, and otherwise returns a warning of any joints.
   *
   * @param given the mesh as it was read, which {@code source} may refine
   */
  public static List<String> check(
      ProblemSpec spec, Declaration form, MeshData given, MeshSource source) {
    if (!canTurn(form)) {
      return List.of();
    }
    Limbs limbs = Limbs.of(given, Facets.of(given));
    if (limbs.joint() >= 0
        && spec.analysis() instanceof AnalysisSpec.Static
        && limbs.count() * form.freeModes().size() <= MOST_UNKNOWNS
        && MeshOutline.of(source).cells() <= MOST_CELLS) {
      MeshPiece piece = Decomposition.of(MeshData.of(source), 1, Decomposition.AUTO).piece(0);
      Threads.run(1, alone -> new Mechanisms(new Subdomain(alone, piece, spec)).find())
          .get(0)
          .ifPresent(
              place -> {
                throw new InputException(
                    given.labels().origin()
                        + " is a mechanism: its parts are joined only by "
                        + (given.dimension() == 3 ? "a node or an edge" : "a node")
                        + " at "
                        + Points.show(place)
                        + ", and nothing resists turning there. Hold each part with a boundary, or"
                        + " join the parts along a whole side of a cell");
              });
    }
    return limbs.warning(given).stream().toList();
  }

  private static boolean canTurn(Declaration form) {
    for (Declaration.FreeMode mode : form.freeModes()) {
      for (Value component : mode.components()) {
        if (Expression.variesInSpace(component)) {
          return true;
        }
      }
    }
    return false;
  }

  /** Returns the position of a joint that nothing keeps from turning. */
  private Optional<double[]> find() {
    int size = space.layout().blockSize();
    boolean[] fixed = equations.supports().fixed();
    for (int unknown : Marks.list(fixed)) {
      require(unknown, limbOf[unknown / size], -1);
    }
    for (Joint joint : joints) {
      for (int offset = 0; offset < size; offset++) {
        require(joint.node * size + offset, limbOf[joint.node], joint.limb);
      }
    }
    BlockMatrix matrix = null;
    for (double[] motion : nullVectors(gram)) {
      for (Joint joint : joints) {
        if (turns(motion, joint)) {
          matrix = matrix == null ? stiffness() : matrix;
          if (isUnresisted(matrix, motion, fixed)) {
            return Optional.of(space.position(joint.node));
          }
          break;
        }
      }
    }
    return Optional.empty();
  }

  /** Adds the condition that two limbs move alike in an unknown; limb -1 is the ground. */
  private void require(int unknown, int limb, int other) {
    int m = modes.length;
    int count = other < 0 ? m : 2 * m;
    for (int i = 0; i < count; i++) {
      for (int j = 0; j < count; j++) {
        double product = modes[i % m][unknown] * modes[j % m][unknown];
        gram[(i < m ? limb : other) * m + i % m][(j < m ? limb : other) * m + j % m] +=
            (i < m) == (j < m) ? product : -product;
      }
    }
  }

  /** Returns a basis of a semidefinite matrix's null space, by Gauss-Jordan on the diagonal. */
  private static List<double[]> nullVectors(double[][] a) {
    int n = a.length;
    double[] original = new double[n];
    Arrays.setAll(original, i -> a[i][i]);
    double floor = NO_PIVOT * Arrays.stream(original).max().orElse(0);
    boolean[] used = new boolean[n];
    while (true) {
      int pivot = -1;
      for (int i = 0; i < n; i++) {
        pivot = !used[i] && a[i][i] > (pivot < 0 ? floor : a[pivot][pivot]) ? i : pivot;
      }
      if (pivot < 0) {
        break;
      }
      used[pivot] = true;
      for (int i = 0; i < n; i++) {
        if (i != pivot && a[i][pivot] != 0) {
          Points.addScaled(a[i], -a[i][pivot] / a[pivot][pivot], a[pivot]);
        }
      }
    }
    List<double[]> basis = new ArrayList<>();
    for (int k = 0; k < n; k++) {
      int free = k;
      if (!used[free]) {
        double[] vector = new double[n];
        Arrays.setAll(vector, i -> used[i] ? -a[i][free] / a[i][i] : i == free ? 1 : 0);
        basis.add(vector);
      }
    }
    return basis;
  }

  /** A motion of a whole body is no mechanism: {@link Floating} deals with that. */
  private boolean turns(double[] motion, Joint joint) {
    int m = modes.length;
    double[] first =
        Arrays.copyOfRange(motion, limbOf[joint.node] * m, (limbOf[joint.node] + 1) * m);
    double[] second = Arrays.copyOfRange(motion, joint.limb * m, (joint.limb + 1) * m);
    return Points.norm(Points.difference(first, second)) > NO_TURN * Points.norm(motion);
  }

  private BlockMatrix stiffness() {
    BlockMatrix matrix = equations.emptyMatrix();
    int count = space.unknownCount();
    equations.assemble(
        Set.of(Role.STIFFNESS, Role.NONLINEAR), 0, new double[count], matrix, new double[count]);
    return matrix;
  }

  private boolean isUnresisted(BlockMatrix matrix, double[] motion, boolean[] fixed) {
    double[] moved = new double[fixed.length];
    for (int unknown = 0; unknown < moved.length; unknown++) {
      int first = limbOf[unknown / matrix.blockSize()] * modes.length;
      for (int k = 0; k < modes.length && !fixed[unknown]; k++) {
        moved[unknown] += motion[first + k] * modes[k][unknown];
      }
    }
    double[] reach = new double[moved.length];
    Arrays.fill(reach, Vectors.largest(moved.length, moved));
    double[] forces = NullSpace.multiply(matrix, moved, false);
    double[] sizes = NullSpace.multiply(matrix, reach, true);
    for (int unknown = 0; unknown < moved.length; unknown++) {
      if (!fixed[unknown] && Math.abs(forces[unknown]) > NO_FORCE * sizes[unknown]) {
        return false;
      }
    }
    return reach[0] > 0;
  }
}
