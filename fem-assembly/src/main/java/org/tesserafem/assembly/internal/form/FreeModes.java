package org.tesserafem.assembly.internal.form;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.tesserafem.assembly.form.Value;
import org.tesserafem.assembly.internal.expression.Expression;

/** Writes out the free modes that a physics does not list one by one. */
final class FreeModes {
  private static final List<String> AXES = List.of("x", "y", "z");

  private FreeModes() {}

  /** Returns the translations and then the rotations of a vector field. */
  static List<Declaration.FreeMode> rigid(DeclaredField field, int components) {
    List<Declaration.FreeMode> modes = new ArrayList<>();
    int first = field.firstComponent();
    for (int axis = 0; axis < field.size(); axis++) {
      modes.add(unit("translation along " + AXES.get(axis), first + axis, components));
    }
    for (int axis = field.size() == 3 ? 0 : 2; axis < 3 && field.size() > 1; axis++) {
      int next = (axis + 1) % 3;
      int last = (axis + 2) % 3;
      List<Value> turn = zeros(components);
      turn.set(first + next, Expression.parse("-" + AXES.get(last), Map.of()));
      turn.set(first + last, Expression.parse(AXES.get(next), Map.of()));
      modes.add(new Declaration.FreeMode("rotation about " + AXES.get(axis), turn));
    }
    return modes;
  }

  static Declaration.FreeMode unit(String description, int component, int components) {
    List<Value> values = zeros(components);
    values.set(component, Expression.constant(1));
    return new Declaration.FreeMode(description, values);
  }

  private static List<Value> zeros(int count) {
    return new ArrayList<>(Collections.nCopies(count, Expression.constant(0)));
  }
}
