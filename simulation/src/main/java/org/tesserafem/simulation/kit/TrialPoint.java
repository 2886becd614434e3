package org.tesserafem.simulation.kit;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.tesserafem.assembly.form.Parameter;
import org.tesserafem.assembly.form.Point;
import org.tesserafem.assembly.form.Slot;
import org.tesserafem.assembly.form.Value;
import org.tesserafem.assembly.internal.form.DeclaredParameter;
import org.tesserafem.assembly.internal.form.DeclaredSlot;
import org.tesserafem.assembly.internal.form.Setting;
import org.tesserafem.assembly.internal.quadrature.Points;
import org.tesserafem.base.InputException;

/** A point at which an integrand is called with a state of the caller's choice, and no mesh. */
final class TrialPoint implements Point {
  /** The length of the cell that the point pretends to be in. */
  private static final double CELL = 0.1;

  private final double[] position;
  private final Map<String, List<Value>> given;
  private final double[] state;

  /** Takes the solution by slot index; the caller may go on changing it. */
  TrialPoint(double[] position, Map<String, List<Value>> given, double[] state) {
    this.position = position;
    this.given = given;
    this.state = state;
  }

  private List<Value> values(Parameter parameter) {
    DeclaredParameter declared = (DeclaredParameter) parameter;
    List<Value> values = given.get(declared.key());
    Setting fallback = declared.fallback();
    if (values != null) {
      return values;
    }
    if (fallback == null) {
      throw new InputException("'" + declared.key() + "' is not set; give it to the model");
    }
    return fallback.values();
  }

  @Override
  public double get(Parameter parameter) {
    return get(parameter, 0);
  }

  @Override
  public double get(Parameter parameter, int component) {
    return values(parameter).get(component).at(position[0], position[1], position[2], 0);
  }

  @Override
  public int size(Parameter parameter) {
    return values(parameter).size();
  }

  @Override
  public void gradient(Parameter parameter, double[] gradient) {
    Value value = values(parameter).get(0);
    Arrays.setAll(
        gradient,
        axis -> Derivatives.along(axis, value).at(position[0], position[1], position[2], 0));
  }

  @Override
  public double position(int axis) {
    return position[axis];
  }

  @Override
  public double time() {
    return 0;
  }

  @Override
  public double normal(int axis) {
    return axis == 0 ? 1 : 0;
  }

  @Override
  public double solution(Slot slot) {
    return state[((DeclaredSlot) slot).index()];
  }

  @Override
  public double cellLength(double[] direction) {
    return Points.norm(direction) > 0 ? CELL : 0;
  }

  @Override
  public void notePeclet(double peclet) {}

  @Override
  public void warn(String message) {}

  @Override
  public InputException refusal(Parameter parameter, String fault, String cure) {
    return refusal("'" + ((DeclaredParameter) parameter).key() + "' " + fault + "; " + cure);
  }

  @Override
  public InputException refusal(String message) {
    return new InputException("at " + Points.show(position) + ": " + message);
  }
}
