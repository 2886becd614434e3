package org.tesserafem.simulation;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tesserafem.assembly.Model;
import org.tesserafem.assembly.form.Physics;
import org.tesserafem.assembly.form.Value;
import org.tesserafem.assembly.internal.form.Setting;
import org.tesserafem.base.InputException;
import org.tesserafem.krylov.internal.solve.SolverSettings;
import org.tesserafem.simulation.internal.spec.AdaptSpec;
import org.tesserafem.simulation.internal.spec.AnalysisSpec;
import org.tesserafem.simulation.internal.spec.Choice;
import org.tesserafem.simulation.internal.spec.Entry;
import org.tesserafem.simulation.internal.spec.ModelSpec;
import org.tesserafem.simulation.internal.spec.Probe;
import org.tesserafem.simulation.internal.spec.ProblemSpec;

/** The part of a {@link Problem} that says what is to be solved, as opposed to how and where. */
final class Statement {
  private static final String MODEL = "the model";

  private final List<Entry> regions = new ArrayList<>();
  private final List<Entry> boundaries = new ArrayList<>();
  private final List<Probe> probes = new ArrayList<>();
  private final Map<String, Choice> choices = new LinkedHashMap<>();
  private Map<String, List<Value>> everywhere = Map.of();
  private AnalysisSpec analysis = AnalysisSpec.STATIC;
  private @Nullable Physics physics;
  private @Nullable Choice element;
  private @Nullable Setting exact;

  void model(Model<?> model) {
    physics = model.physics();
    everywhere = model.values();
    choices.clear();
    model.choices().forEach((key, value) -> choices.put(key, new Choice(value, MODEL)));
  }

  void analysis(AnalysisSpec chosen) {
    analysis = chosen;
  }

  void element(String name) {
    element = new Choice(name, MODEL);
  }

  void region(Region region) {
    regions.add(region.toEntry("region " + (regions.size() + 1)));
  }

  void boundary(Boundary boundary) {
    boundaries.add(boundary.toEntry("boundary " + (boundaries.size() + 1)));
  }

  void probe(Probe probe) {
    probes.add(probe);
  }

  void exact(Setting solution) {
    exact = solution;
  }

  boolean isEmpty() {
    return analysis instanceof AnalysisSpec.Static
        && physics == null
        && element == null
        && exact == null
        && regions.isEmpty()
        && boundaries.isEmpty()
        && probes.isEmpty();
  }

  ProblemSpec toSpec(
      SolverSettings solver, boolean keepFields, @Nullable AdaptSpec adapt, boolean averaged) {
    if (physics == null) {
      throw new InputException(
          "the problem has no model; give it one, as in .model(Heat.conduction())");
    }
    List<Entry> all = new ArrayList<>(regions);
    if (!everywhere.isEmpty()) {
      all.add(0, Entries.of(List.of(), null, everywhere, MODEL));
    }
    return new ProblemSpec(
        new ModelSpec(physics, new LinkedHashMap<>(choices), element, MODEL),
        analysis,
        all,
        List.copyOf(boundaries),
        List.copyOf(probes),
        exact,
        solver,
        keepFields,
        adapt,
        averaged);
  }
}
