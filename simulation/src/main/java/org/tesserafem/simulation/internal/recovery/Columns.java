package org.tesserafem.simulation.internal.recovery;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.tesserafem.assembly.internal.form.Declaration;
import org.tesserafem.assembly.internal.form.DeclaredField;
import org.tesserafem.assembly.internal.form.DeclaredOutput;
import org.tesserafem.simulation.internal.result.FieldArray;
import org.tesserafem.simulation.internal.spec.Probe;

/** The results of a run, as a row: the fields' components, the outputs', then derived scalars. */
final class Columns {
  private final List<DeclaredOutput> outputs = new ArrayList<>();
  private final List<FieldArray> arrays = new ArrayList<>();
  private final List<String> names = new ArrayList<>();
  private final List<Derived> derived = new ArrayList<>();

  private record Derived(
      int firstColumn, double[] arguments, ToDoubleFunction<double[]> function) {}

  /** Takes the outputs that a probe reads, and those that are wanted besides. */
  Columns(Declaration form, List<Probe> probes, Predicate<DeclaredOutput> besides) {
    for (DeclaredField field : form.fields()) {
      add(field.name(), field.components());
    }
    for (DeclaredOutput output : form.outputs()) {
      boolean wanted = besides.test(output);
      for (Probe probe : probes) {
        wanted |= output.allNames().contains(probe.field());
      }
      if (wanted) {
        outputs.add(output);
        add(output.name(), output.components());
      }
    }
    for (DeclaredOutput output : outputs) {
      for (Map.Entry<String, ToDoubleFunction<double[]>> scalar : output.derived().entrySet()) {
        derived.add(
            new Derived(
                names.indexOf(output.components().get(0)),
                new double[output.components().size()],
                scalar.getValue()));
        add(scalar.getKey(), List.of(scalar.getKey()));
      }
    }
  }

  private void add(String name, List<String> components) {
    arrays.add(new FieldArray(name, names.size(), components));
    names.addAll(components);
  }

  List<DeclaredOutput> outputs() {
    return outputs;
  }

  List<FieldArray> arrays() {
    return arrays;
  }

  List<String> names() {
    return names;
  }

  /** Fills in the derived scalars of the row that starts at {@code start}. */
  void derive(double[] rows, int start) {
    for (int k = 0; k < derived.size(); k++) {
      Derived scalar = derived.get(k);
      System.arraycopy(
          rows, start + scalar.firstColumn, scalar.arguments, 0, scalar.arguments.length);
      rows[start + names.size() - derived.size() + k] =
          scalar.function.applyAsDouble(scalar.arguments);
    }
  }
}
