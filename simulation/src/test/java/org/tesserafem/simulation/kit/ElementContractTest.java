package org.tesserafem.simulation.kit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.tesserafem.assembly.element.Basis;
import org.tesserafem.assembly.element.Element;
import org.tesserafem.assembly.element.Unknown;
import org.tesserafem.base.internal.Services;
import org.tesserafem.mesh.CellShape;

class ElementContractTest {
  static Stream<Arguments> everyElementOnEveryShape() {
    return Services.all(Element.class, Element::name).values().stream()
        .flatMap(
            element ->
                Arrays.stream(CellShape.values())
                    .filter(shape -> shape != CellShape.LINE && element.on(shape).isPresent())
                    .map(shape -> Arguments.of(element.name(), shape)));
  }

  @ParameterizedTest
  @MethodSource("everyElementOnEveryShape")
  void builtInElementKeepsTheContract(String element, CellShape shape) {
    Rates rates = ElementContract.of(element, shape).checkAll();
    assertThat(rates.l2())
        .isCloseTo(element.endsWith("2") ? 3 : element.equals("constant") ? 1 : 2, within(0.1));
  }

  private record Flawed(double valueScale, double slopeScale) implements Element, Basis {
    @Override
    public String name() {
      return "flawed";
    }

    @Override
    public Optional<Basis> on(CellShape shape) {
      return Optional.of(this);
    }

    @Override
    public CellShape shape() {
      return CellShape.TRIANGLE;
    }

    @Override
    public int degree() {
      return 1;
    }

    @Override
    public List<Unknown> unknowns() {
      return List.of(Unknown.valueAt(0, 0), Unknown.valueAt(1, 0), Unknown.valueAt(0, 1));
    }

    @Override
    public double[] values(double[] p) {
      return new double[] {1 - p[0] - p[1], valueScale * p[0], p[1]};
    }

    @Override
    public double[][] gradients(double[] p) {
      return new double[][] {{-1, slopeScale, 0}, {-1, 0, 1}};
    }
  }

  @Test
  void flawsAreCaught() {
    ElementContract wrongValue = ElementContract.of(new Flawed(1.01, 1.01), CellShape.TRIANGLE);
    assertThatThrownBy(wrongValue::checkDuality).hasMessageContaining("unknown 1 of function 1");
    assertThatThrownBy(wrongValue::checkPartitionOfUnity).hasMessageContaining("the sum");
    assertThatThrownBy(ElementContract.of(new Flawed(1, 1.01), CellShape.TRIANGLE)::checkGradients)
        .hasMessageContaining("derivative of function 1 along axis 0");
  }
}
