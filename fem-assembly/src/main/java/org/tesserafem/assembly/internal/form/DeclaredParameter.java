package org.tesserafem.assembly.internal.form;

import java.util.Collections;
import java.util.function.DoublePredicate;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.tesserafem.assembly.form.Parameter;
import org.tesserafem.assembly.form.Point;
import org.tesserafem.assembly.internal.expression.Expression;
import org.tesserafem.assembly.internal.lanes.Lanes;
import org.tesserafem.assembly.internal.quadrature.Points;

/** A parameter, with its default and its admissible values. */
public final class DeclaredParameter implements Parameter {
  private final String key;
  private final int[] sizes;
  private final int size;
  private final int index;
  private final int firstComponent;
  private @Nullable Setting fallback;
  private @Nullable DoublePredicate test;
  private @Nullable ToDoubleFunction<Point> formula;
  private boolean followsNormal;
  private String requirement = "a finite number";

  DeclaredParameter(String key, int[] sizes, int index, int firstComponent) {
    this.key = key;
    this.sizes = sizes;
    int largest = 0;
    for (int allowed : sizes) {
      largest = Math.max(largest, allowed);
    }
    size = largest;
    this.index = index;
    this.firstComponent = firstComponent;
  }

  @Override
  public Parameter orElse(double value) {
    fallback =
        new Setting(Collections.nCopies(sizes[0], Expression.constant(value)), "the default");
    return this;
  }

  @Override
  public Parameter require(DoublePredicate further, String wording) {
    requirement = test == null ? wording : requirement + " and " + wording;
    test = test == null ? further : test.and(further);
    return this;
  }

  @Override
  public Parameter followsNormal() {
    followsNormal = true;
    return this;
  }

  public boolean isFollowingNormal() {
    return followsNormal;
  }

  void computeBy(ToDoubleFunction<Point> given) {
    formula = given;
  }

  /** Returns what computes an intermediate; null for a parameter that the user sets. */
  public @Nullable ToDoubleFunction<Point> formula() {
    return formula;
  }

  public String key() {
    return key;
  }

  /** Returns the counts of components that a user may give. */
  public int[] sizes() {
    return sizes;
  }

  /** Returns the largest of the {@link #sizes}. */
  public int size() {
    return size;
  }

  /** Returns the place among all parameters of the form. */
  public int index() {
    return index;
  }

  /** Returns the place of the first component among those of all parameters. */
  public int firstComponent() {
    return firstComponent;
  }

  public @Nullable Setting fallback() {
    return fallback;
  }

  /** Returns the first of {@code n} values that is not admissible, or -1. */
  public int firstRefused(double[] values, int n) {
    int refused = Lanes.firstNotFinite(values, n);
    for (int i = 0; refused < 0 && test != null && i < n; i++) {
      refused = test.test(values[i]) ? -1 : i;
    }
    return refused;
  }

  /** Words the refusal of a value; {@code place} is empty or starts with a blank. */
  public String refusal(Setting setting, double value, String place) {
    return setting.origin()
        + ": '"
        + key
        + "' is "
        + Points.number(value)
        + place
        + ", but it must be "
        + requirement;
  }
}
