package org.tesserafem.assembly.internal.form;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.tesserafem.assembly.form.Cell;
import org.tesserafem.assembly.form.Output;
import org.tesserafem.assembly.form.Point;

/** A derived result, with the scalars that follow from it. */
public final class DeclaredOutput implements Output {
  private final String name;
  private final List<String> components;
  private final BiConsumer<Point, double[]> integrand;
  private final BiConsumer<Cell, double[][]> cellIntegrand;
  private final boolean byCell;
  private final Map<String, ToDoubleFunction<double[]>> derived = new LinkedHashMap<>();
  private boolean alwaysReported;

  /** Takes one of the two integrands; the other then leaves its zeros as they are. */
  DeclaredOutput(
      String name,
      List<String> components,
      @Nullable BiConsumer<Point, double[]> integrand,
      @Nullable BiConsumer<Cell, double[][]> cellIntegrand) {
    this.name = name;
    this.components = List.copyOf(components);
    this.integrand = integrand == null ? (point, values) -> {} : integrand;
    this.cellIntegrand = cellIntegrand == null ? (cell, values) -> {} : cellIntegrand;
    byCell = cellIntegrand != null;
  }

  /** Tells whether any of the outputs is computed a cell at a time. */
  public static boolean anyByCell(List<DeclaredOutput> outputs) {
    for (DeclaredOutput output : outputs) {
      if (output.byCell) {
        return true;
      }
    }
    return false;
  }

  @Override
  public Output derive(String scalar, ToDoubleFunction<double[]> fromComponents) {
    derived.put(scalar, fromComponents);
    return this;
  }

  @Override
  public Output alwaysReported() {
    alwaysReported = true;
    return this;
  }

  public boolean isAlwaysReported() {
    return alwaysReported;
  }

  public String name() {
    return name;
  }

  public List<String> components() {
    return components;
  }

  public BiConsumer<Point, double[]> integrand() {
    return integrand;
  }

  public BiConsumer<Cell, double[][]> cellIntegrand() {
    return cellIntegrand;
  }

  public Map<String, ToDoubleFunction<double[]>> derived() {
    return derived;
  }

  /** Returns the names of the components, then of the derived scalars. */
  public List<String> allNames() {
    List<String> names = new ArrayList<>(components);
    names.addAll(derived.keySet());
    return names;
  }
}
