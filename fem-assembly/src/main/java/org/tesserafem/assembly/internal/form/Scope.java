package org.tesserafem.assembly.internal.form;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.tesserafem.assembly.form.Bilinear;
import org.tesserafem.assembly.form.Cell;
import org.tesserafem.assembly.form.Integrals;
import org.tesserafem.assembly.form.Linear;
import org.tesserafem.assembly.form.Parameter;
import org.tesserafem.assembly.form.Point;
import org.tesserafem.base.InputException;

/** The parameters and integrals of the cells, or of one boundary condition. */
public class Scope implements Integrals {
  /** An integrand of any role, in the most general signature. */
  public record Integral(Role role, Nonlinear integrand) {}

  /** An integrand that gives a whole cell's matrix. */
  public record CellIntegral(Role role, BiConsumer<Cell, double[][]> integrand) {}

  private final List<DeclaredParameter> ofForm;
  private final Map<String, DeclaredParameter> parameters = new LinkedHashMap<>();
  private final List<Integral> integrals = new ArrayList<>();
  private final List<CellIntegral> cellIntegrals = new ArrayList<>();

  /** Takes the list in which all scopes of a form number their parameters. */
  Scope(List<DeclaredParameter> ofForm) {
    this.ofForm = ofForm;
  }

  public Map<String, DeclaredParameter> parameters() {
    return parameters;
  }

  public List<Integral> integrals() {
    return integrals;
  }

  public List<CellIntegral> cellIntegrals() {
    return cellIntegrals;
  }

  /** Returns the parameters of all scopes of the form. */
  public List<DeclaredParameter> allParameters() {
    return ofForm;
  }

  @Override
  public Parameter parameter(String key) {
    return parameter(key, 1);
  }

  @Override
  public Parameter parameter(String key, int size, int... otherSizes) {
    int[] sizes = new int[1 + otherSizes.length];
    sizes[0] = size;
    System.arraycopy(otherSizes, 0, sizes, 1, otherSizes.length);
    int components = 0;
    for (DeclaredParameter earlier : ofForm) {
      components += earlier.size();
    }
    DeclaredParameter parameter = new DeclaredParameter(key, sizes, ofForm.size(), components);
    if (parameters.put(key, parameter) != null) {
      throw new InputException("the model declares the parameter '" + key + "' twice");
    }
    ofForm.add(parameter);
    return parameter;
  }

  @Override
  public void stiffness(BiConsumer<Point, Bilinear> integrand) {
    add(Role.STIFFNESS, integrand);
  }

  @Override
  public void damping(BiConsumer<Point, Bilinear> integrand) {
    add(Role.DAMPING, integrand);
  }

  @Override
  public void mass(BiConsumer<Point, Bilinear> integrand) {
    add(Role.MASS, integrand);
  }

  final void add(Role role, BiConsumer<Point, Bilinear> integrand) {
    integrals.add(new Integral(role, (point, vector, matrix) -> integrand.accept(point, matrix)));
  }

  @Override
  public void load(BiConsumer<Point, Linear> integrand) {
    integrals.add(
        new Integral(Role.LOAD, (point, vector, matrix) -> integrand.accept(point, vector)));
  }

  @Override
  public void nonlinear(Nonlinear integrand) {
    integrals.add(new Integral(Role.NONLINEAR, integrand));
  }
}
