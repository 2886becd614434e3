package org.tesserafem.simulation.kit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tesserafem.assembly.Model;
import org.tesserafem.assembly.Values;
import org.tesserafem.assembly.form.Field;
import org.tesserafem.assembly.form.Integrals;
import org.tesserafem.assembly.form.Parameter;
import org.tesserafem.assembly.form.Physics;
import org.tesserafem.assembly.form.Value;
import org.tesserafem.assembly.form.WeakForm;
import org.tesserafem.base.InputException;
import org.tesserafem.mesh.CellShape;
import org.tesserafem.physics.Heat;

class PhysicsContractTest {
  private static final Value U = Values.parse("1 + 0.5 * exp(x) * sin(2*y + 0.5)");

  /** Conductivity 1 + u^2, and a boundary that radiates. Factors other than 1 are mistakes. */
  private record Radiator(double flux, double slope, double radiation, double radiationSlope)
      implements Physics {
    @Override
    public String name() {
      return "radiator";
    }

    @Override
    public void define(WeakForm form) {
      Field u = form.field("value", List.of("u"));
      Parameter source = form.parameter("source");
      form.load((p, l) -> l.add(u.value(), p.get(source)));
      form.nonlinear(
          (p, residual, tangent) -> {
            double value = p.solution(u.value());
            for (int i = 0; i < form.dimension(); i++) {
              double gradient = p.solution(u.derivative(i));
              residual.add(u.derivative(i), (1 + flux * value * value) * gradient);
              tangent.add(u.derivative(i), u.derivative(i), 1 + flux * value * value);
              tangent.add(u.derivative(i), u.value(), slope * flux * 2 * value * gradient);
            }
          });
      Integrals wall = form.boundary();
      Parameter incoming = wall.parameter("incoming");
      wall.nonlinear(
          (p, residual, tangent) -> {
            double value = p.solution(u.value());
            residual.add(u.value(), radiation * Math.pow(value, 4) - p.get(incoming));
            tangent.add(u.value(), u.value(), radiation * radiationSlope * 4 * Math.pow(value, 3));
          });
    }
  }

  private static PhysicsContract contract(Radiator physics) {
    Value kirchhoff = (x, y, z, t) -> U.at(x, y, z, t) + Math.pow(U.at(x, y, z, t), 3) / 3;
    Value source = (x, y, z, t) -> -Derivatives.laplacian(kirchhoff).at(x, y, z, t);
    Value incoming =
        (x, y, z, t) ->
            Derivatives.along(0, kirchhoff).at(x, y, z, t) + Math.pow(U.at(x, y, z, t), 4);
    return PhysicsContract.of(Model.of(physics).set("source", source), CellShape.QUADRILATERAL, U)
        .onSide("incoming", incoming);
  }

  @Test
  void soundModelPasses() {
    Rates rates = contract(new Radiator(1, 1, 1, 1)).checkAll().get("u");
    assertThat(rates.l2()).isCloseTo(2, within(0.1));
    assertThat(rates.h1()).isCloseTo(1, within(0.1));
  }

  @Test
  void wrongTangentIsNamed() {
    assertThatThrownBy(contract(new Radiator(1, 1.0001, 1, 1))::checkAll)
        .isInstanceOf(AssertionError.class)
        .hasMessageContaining("test du/dx and trial u");
    assertThatThrownBy(contract(new Radiator(1, 1, 1, 0.75))::checkTangent)
        .isInstanceOf(AssertionError.class)
        .hasMessageContaining("at (1, ")
        .hasMessageContaining("test u and trial u");
  }

  @ParameterizedTest
  @CsvSource({"1.01, 1", "1, 1.01"})
  void wrongWeakFormIsCaughtThoughItsTangentFits(double flux, double radiation) {
    PhysicsContract contract = contract(new Radiator(flux, 1, radiation, 1));
    contract.checkTangent();
    assertThatThrownBy(contract::checkRates)
        .isInstanceOf(AssertionError.class)
        .hasMessageContaining("error of 'u' falls at the order");
  }

  @Test
  void checksWithNothingToCheckFail() {
    assertThatThrownBy(PhysicsContract.of(Heat.conduction(), CellShape.TRIANGLE, U)::checkTangent)
        .isInstanceOf(AssertionError.class)
        .hasMessageContaining("no nonlinear term");
    assertThatThrownBy(PhysicsContract.of(Heat.conduction(), CellShape.TRIANGLE, U, U)::checkRates)
        .isInstanceOf(InputException.class)
        .hasMessageContaining("one function for each of [u]");
  }

  @Test
  void derivativesHaveNineDigits() {
    Value f = Values.parse("exp(x - z) * sin(2*y)");
    double value = f.at(0.3, 0.4, 0.5, 0);
    assertThat(Derivatives.along(2, f).at(0.3, 0.4, 0.5, 0)).isCloseTo(-value, within(1e-9));
    assertThat(Derivatives.laplacian(f).at(0.3, 0.4, 0.5, 0)).isCloseTo(-2 * value, within(1e-9));
  }
}
