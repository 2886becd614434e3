package org.tesserafem.assembly.internal.loop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tesserafem.assembly.element.Basis;
import org.tesserafem.assembly.element.Element;
import org.tesserafem.assembly.element.Polynomial;
import org.tesserafem.assembly.element.Unknown;
import org.tesserafem.assembly.form.Field;
import org.tesserafem.assembly.form.Physics;
import org.tesserafem.assembly.form.Slot;
import org.tesserafem.assembly.form.WeakForm;
import org.tesserafem.assembly.internal.batch.Remarks;
import org.tesserafem.assembly.internal.batch.Zones;
import org.tesserafem.assembly.internal.element.Placement;
import org.tesserafem.assembly.internal.form.Declaration;
import org.tesserafem.assembly.internal.form.Role;
import org.tesserafem.assembly.internal.space.Interpolation;
import org.tesserafem.assembly.internal.space.Layout;
import org.tesserafem.assembly.internal.space.Numbering;
import org.tesserafem.assembly.internal.space.Space;
import org.tesserafem.assembly.internal.space.Sparsity;
import org.tesserafem.base.InputException;
import org.tesserafem.linalg.internal.BlockMatrix;
import org.tesserafem.mesh.CellShape;
import org.tesserafem.mesh.MeshSource;
import org.tesserafem.mesh.internal.Grid;
import org.tesserafem.mesh.internal.MeshData;
import org.tesserafem.mesh.source.Meshes;

class AssemblerTest {
  private record Assembled(double[][] matrix, boolean symmetric) {}

  /** Assembles a scalar form, with the unknowns numbered as they are met. */
  private static Assembled assemble(
      MeshSource source, String element, BiConsumer<WeakForm, Field> terms) {
    MeshData mesh = MeshData.of(source);
    Physics physics =
        new Physics() {
          @Override
          public String name() {
            return "test";
          }

          @Override
          public void define(WeakForm form) {
            terms.accept(form, form.field("value", List.of("u")));
          }
        };
    Declaration form =
        Declaration.of(
            physics,
            List.of(mesh.types().get(0).shape()),
            mesh.spaceDimension(),
            element,
            (key, all, usual) -> "");
    Numbering numbering = new Numbering(new Layout(mesh, form), node -> node);
    int n = numbering.nodeCount();
    Space space = numbering.reorder(Interpolation.range(n));
    BlockMatrix matrix = Sparsity.emptyMatrix(space, n);
    Assembler assembler =
        new Assembler(space, new Remarks(), Set.of(Role.STIFFNESS), 0, null, matrix, null);
    assembler.add(new Zones(space.layout(), List.of()).cellRuns());
    double[][] dense = new double[n][n];
    for (int row = 0; row < n; row++) {
      for (int k = matrix.rowStart()[row]; k < matrix.rowStart()[row + 1]; k++) {
        dense[row][matrix.columns()[k]] = matrix.values()[k];
      }
    }
    return new Assembled(dense, assembler.wasSymmetric());
  }

  private static void laplace(WeakForm form, Field u) {
    form.stiffness(
        (p, a) ->
            IntStream.range(0, form.dimension())
                .forEach(i -> a.add(u.derivative(i), u.derivative(i), 1)));
  }

  /** Bencheva and Margenov's matrices: the diagonal, an opposite side, an adjacent side. */
  @ParameterizedTest
  @CsvSource({"rotated-mp,3,5,-1,-2", "rotated-mv,2,5,1,-3"})
  void rotatedElementHasThePublishedMatrix(
      String element, double divisor, double own, double opposite, double adjacent) {
    Assembled square =
        assemble(Meshes.rectangle(0.3, 0.3).quadrilaterals(1, 1), element, AssemblerTest::laplace);
    double[] byDistance = {own, adjacent, opposite, adjacent};
    for (int entry = 0; entry < 16; entry++) {
      assertThat(square.matrix[entry / 4][entry % 4])
          .isCloseTo(byDistance[Math.abs(entry / 4 - entry % 4)] / divisor, within(1e-13));
    }
    assertThat(square.symmetric).isTrue();
  }

  @Property(seed = "2", tries = 40)
  void affineShortcutAgreesWithQuadrature(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 5) int kind, @ForAll boolean quadratic) {
    CellShape shape = CellShape.values()[kind];
    int d = shape.dimension();
    Random random = new Random(seed);
    MeshSource mesh =
        Grid.cartesian(
            shape,
            new double[d],
            random.doubles(d, 0.5, 2).toArray(),
            random.ints(d, 1, 3).toArray());
    double[] coefficients = random.doubles((d + 1) * (d + 1), -1, 1).toArray();
    List<Assembled> both = new ArrayList<>();
    for (boolean pointwise : new boolean[] {false, true}) {
      both.add(
          assemble(
              mesh,
              quadratic ? "lagrange2" : "lagrange1",
              (form, u) ->
                  form.stiffness(
                      (p, a) -> {
                        double one = pointwise ? 1 + 0 * p.position(0) : 1;
                        IntFunction<Slot> slot = k -> k == d ? u.value() : u.derivative(k);
                        for (int k = 0; k < coefficients.length; k++) {
                          a.add(
                              slot.apply(k / (d + 1)),
                              slot.apply(k % (d + 1)),
                              one * coefficients[k]);
                        }
                      })));
    }
    for (int row = 0; row < both.get(0).matrix.length; row++) {
      assertThat(both.get(0).matrix[row]).containsExactly(both.get(1).matrix[row], within(1e-12));
    }
    assertThat(both.get(0).symmetric).isFalse();
  }

  @Test
  void integrandIsCalledOnlyAsOftenAsItCanChange() {
    int[] calls = new int[3];
    assemble(
        Meshes.rectangle(1, 1).triangles(20, 20),
        "lagrange1",
        (form, u) -> {
          form.stiffness((p, a) -> calls[0]++);
          form.stiffness((p, a) -> calls[1] += p.cellLength(new double[] {1, 0}) > 0 ? 1 : 0);
          form.stiffness((p, a) -> calls[2] += p.position(0) > 0 ? 1 : 0);
        });
    assertThat(calls).containsExactly(1, 800, 2400);
  }

  @Test
  void elementWhoseNeighboursCouldDisagreeIsRefused() {
    List<Unknown> lopsided =
        List.of(
            Unknown.valueAt(0, 0),
            Unknown.valueAt(1, 0),
            Unknown.valueAt(0, 1),
            Unknown.valueAt(0.4, 0),
            Unknown.valueAt(0.5, 0.5),
            Unknown.valueAt(0, 0.5));
    Element element =
        new Element() {
          @Override
          public String name() {
            return "lopsided";
          }

          @Override
          public Optional<Basis> on(CellShape shape) {
            return Optional.of(Basis.dual(shape, 2, Polynomial.upToDegree(2, 2), lopsided));
          }
        };
    assertThatThrownBy(
            () ->
                Placement.checkNeighboursMatch(
                    element, List.of(new Placement(element, CellShape.TRIANGLE))))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("symmetrically");
  }
}
