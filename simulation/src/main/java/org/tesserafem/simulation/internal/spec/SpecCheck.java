package org.tesserafem.simulation.internal.spec;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tesserafem.assembly.form.Value;
import org.tesserafem.assembly.internal.element.NodalElement;
import org.tesserafem.assembly.internal.expression.Expression;
import org.tesserafem.assembly.internal.form.Declaration;
import org.tesserafem.assembly.internal.form.DeclaredField;
import org.tesserafem.assembly.internal.form.DeclaredParameter;
import org.tesserafem.assembly.internal.form.Scope;
import org.tesserafem.assembly.internal.form.Setting;
import org.tesserafem.base.InputException;
import org.tesserafem.base.internal.Names;
import org.tesserafem.base.internal.Spelling;
import org.tesserafem.mesh.CellShape;
import org.tesserafem.mesh.MeshSource;
import org.tesserafem.mesh.internal.CellType;
import org.tesserafem.mesh.internal.refine.MeshOutline;

/** Has a problem's physics declare itself for a mesh, and holds the problem against that. */
public final class SpecCheck {
  private final ProblemSpec spec;
  private final List<String> mistakes = new ArrayList<>();

  private SpecCheck(ProblemSpec spec) {
    this.spec = spec;
  }

  /** Checks a problem against a mesh, which is neither generated nor refined for that. */
  public static Declaration declare(ProblemSpec spec, MeshSource mesh) {
    SpecCheck check = new SpecCheck(spec);
    Declaration form = check.against(mesh, false);
    if (form == null || !check.mistakes.isEmpty()) {
      throw new InputException(String.join("\n", check.mistakes));
    }
    return form;
  }

  /** Returns a line for each mistake, for a problem that is not going to run. */
  public static List<String> mistakes(ProblemSpec spec, MeshSource mesh) {
    SpecCheck check = new SpecCheck(spec);
    check.against(mesh, true);
    return check.mistakes;
  }

  /**
   * A problem that runs has its probes placed by the subdomains, so only a failing one is searched.
   */
  private @Nullable Declaration against(MeshSource mesh, boolean failing) {
    MeshOutline outline = MeshOutline.of(mesh);
    Declaration form = null;
    try {
      form = check(outline.types(), outline.spaceDimension());
    } catch (InputException refusal) {
      if (mistakes.isEmpty()) {
        throw refusal;
      }
    }
    mistakes.addAll(MeshCheck.groups(spec.regions(), spec.boundaries(), mesh));
    if (form != null && (failing || !mistakes.isEmpty())) {
      mistakes.addAll(MeshCheck.probes(spec.probes(), form, mesh));
    }
    return form;
  }

  /**
   * Returns the declaration.
   *
   * @throws InputException with one line for each mistake in the problem
   */
  public static Declaration declare(ProblemSpec spec, List<CellType> types, int spaceDimension) {
    SpecCheck check = new SpecCheck(spec);
    Declaration form = check.check(types, spaceDimension);
    if (!check.mistakes.isEmpty()) {
      throw new InputException(String.join("\n", check.mistakes));
    }
    return form;
  }

  private Declaration check(List<CellType> types, int spaceDimension) {
    Declaration form = define(types, spaceDimension);
    checkChoices(form);
    for (Entry region : spec.regions()) {
      checkRegion(form, region);
    }
    for (Entry boundary : spec.boundaries()) {
      checkBoundary(form, boundary);
    }
    checkWanted(form);
    for (String mistake : spec.analysis().mistakes(form)) {
      mistakes.add(spec.analysis().origin() + ": " + mistake);
    }
    if (spec.adapt() != null) {
      mistakes.addAll(spec.adapt().mistakes(spec, form, types));
    }
    return form;
  }

  private Declaration define(List<CellType> types, int spaceDimension) {
    ModelSpec model = spec.model();
    Choice element = model.element();
    List<CellShape> shapes = new ArrayList<>();
    for (CellType type : types) {
      shapes.add(type.shape());
    }
    try {
      String name = element == null ? NodalElement.nameFor(types) : element.value();
      return Declaration.of(model.physics(), shapes, spaceDimension, name, this::choose);
    } catch (InputException e) {
      mistakes.add((element == null ? model.origin() : element.origin()) + ": " + e.getMessage());
      throw new InputException(String.join("\n", mistakes), e);
    }
  }

  private String choose(String key, List<String> offered, @Nullable String fallback) {
    Choice made = spec.model().choices().get(key);
    if (made == null && fallback == null) {
      mistakes.add(
          spec.model().origin()
              + ": on this mesh the model '"
              + spec.model().physics().name()
              + "' needs '"
              + key
              + "'; set it to one of: "
              + String.join(", ", offered));
    } else if (made != null && offered.contains(Names.meant(made.value(), offered))) {
      return Names.meant(made.value(), offered);
    } else if (made != null) {
      mistakes.add(made.origin() + ": " + Spelling.unknown(key, made.value(), offered));
    }
    return fallback == null ? offered.get(0) : fallback;
  }

  private void checkChoices(Declaration form) {
    Choice element = spec.model().element();
    if (element != null && !form.usesChosenElement()) {
      mistakes.add(
          element.origin()
              + ": the model '"
              + spec.model().physics().name()
              + "' chooses its own elements; remove 'element'");
    }
    List<String> known = new ArrayList<>(List.of("model", "element"));
    known.addAll(form.choices().keySet());
    for (Map.Entry<String, Choice> made : spec.model().choices().entrySet()) {
      if (!form.choices().containsKey(made.getKey())) {
        unknownKey(form, made.getValue().origin(), "physics", made.getKey(), known);
      }
    }
  }

  private void unknownKey(
      Declaration form, String origin, String table, String key, Collection<String> known) {
    String what =
        table
            + " key (for "
            + spec.model().physics().name()
            + " in "
            + form.spaceDimension()
            + "D)";
    mistakes.add(origin + ": " + Spelling.unknown(what, key, known));
  }

  private void checkRegion(Declaration form, Entry region) {
    for (Map.Entry<String, Setting> given : region.settings().entrySet()) {
      DeclaredParameter parameter = form.parameters().get(given.getKey());
      if (parameter == null) {
        unknownKey(
            form, given.getValue().origin(), "region", given.getKey(), form.parameters().keySet());
      } else {
        checkParameter(parameter, given.getValue());
      }
    }
    checkSelection(region);
  }

  private void checkSelection(Entry entry) {
    if (!entry.groups().isEmpty() && entry.where() != null) {
      mistakes.add(entry.origin() + ": give either 'on' or 'where', not both");
    }
    if (entry.where() != null && Expression.variesInTime(entry.where())) {
      mistakes.add(
          entry.origin()
              + ": 'where' selects its place once, so it cannot use t; put the time into the"
              + " value, as in \"if(t < 1, 5, 0)\"");
    }
  }

  private void checkBoundary(Declaration form, Entry boundary) {
    checkSelection(boundary);
    if (boundary.groups().isEmpty() && boundary.where() == null) {
      mistakes.add(boundary.origin() + ": a boundary needs a place; give it 'on' or 'where'");
    }
    if (boundary.settings().isEmpty()) {
      mistakes.add(
          boundary.origin()
              + ": this boundary sets nothing; give it one of: "
              + String.join(", ", form.boundaryKeys()));
    }
    for (Map.Entry<String, Setting> given : boundary.settings().entrySet()) {
      String key = given.getKey();
      DeclaredField field = form.nodalLoads().get(key);
      for (DeclaredField candidate : form.fields()) {
        field = candidate.key().equals(key) ? candidate : field;
      }
      if (field != null) {
        checkSize(key, given.getValue(), field.size(), field.whole().size());
        checkAbsent(form, key, field.whole(), given.getValue());
      } else if (isComponent(form, key)) {
        checkSize(key, given.getValue(), 1);
        checkAbsent(form, key, List.of(key), given.getValue());
      } else if (key.equals(Entry.EVERY_COMPONENT)) {
        checkSize(key, given.getValue(), 1);
      } else if (!form.boundaryKeys().contains(key)) {
        unknownKey(form, given.getValue().origin(), "boundary", key, form.boundaryKeys());
      }
    }
    for (Scope condition : form.boundaries()) {
      if (boundary.sets(condition) && !(form.isSurface(condition) && form.hasTwin(condition))) {
        checkCondition(condition, boundary);
      }
    }
  }

  private static boolean isComponent(Declaration form, String key) {
    for (DeclaredField field : form.fields()) {
      if (field.whole().contains(key)) {
        return true;
      }
    }
    return false;
  }

  /** Refuses anything but 0 for those of the named components that the model does not have. */
  private void checkAbsent(Declaration form, String key, List<String> names, Setting given) {
    for (int c = 0; c < names.size() && given.values().size() == names.size(); c++) {
      boolean zero =
          given.values().get(c) instanceof Expression known
              && known.isConstant()
              && known.at(0, 0, 0, 0) == 0;
      if (!zero && !form.components().contains(names.get(c))) {
        mistakes.add(
            given.origin()
                + ": '"
                + key
                + "' acts on "
                + names.get(c)
                + ", but the model '"
                + spec.model().physics().name()
                + "' has only "
                + String.join(", ", form.components())
                + "; make that part 0, or use a model that has it");
      }
    }
  }

  private void checkCondition(Scope condition, Entry boundary) {
    for (DeclaredParameter parameter : condition.parameters().values()) {
      Setting given = boundary.settings().get(parameter.key());
      if (given != null) {
        checkParameter(parameter, given);
      } else if (parameter.fallback() == null) {
        mistakes.add(
            boundary.origin()
                + ": "
                + String.join(" and ", condition.parameters().keySet())
                + " go together; set '"
                + parameter.key()
                + "' too");
      }
    }
  }

  private void checkParameter(DeclaredParameter parameter, Setting given) {
    checkSize(parameter.key(), given, parameter.sizes());
    for (Value value : given.values()) {
      if (value instanceof Expression known && known.isConstant()) {
        double[] constant = {known.at(0, 0, 0, 0)};
        if (parameter.firstRefused(constant, 1) == 0) {
          mistakes.add(parameter.refusal(given, constant[0], ""));
        }
      }
    }
  }

  private void checkSize(String key, Setting given, int... sizes) {
    Set<String> forms = new LinkedHashSet<>();
    for (int size : sizes) {
      if (given.values().size() == size) {
        return;
      }
      forms.add(size == 1 ? "one value" : "a list of " + size + " values");
    }
    String wanted =
        String.join(" or ", forms) + (sizes[sizes.length - 1] > 1 ? " on this mesh" : "");
    int count = given.values().size();
    String split =
        count > sizes[sizes.length - 1]
            ? "; a decimal comma would split a number, so use a point"
            : "";
    mistakes.add(given.origin() + ": '" + key + "' takes " + wanted + ", not " + count + split);
  }

  private void checkWanted(Declaration form) {
    Set<String> names = new HashSet<>();
    for (Probe probe : spec.probes()) {
      if (!names.add(probe.name())) {
        mistakes.add(
            probe.origin() + ": there is already a probe named '" + probe.name() + "'; rename one");
      }
      if (!form.resultNames().contains(probe.field())) {
        mistakes.add(
            probe.origin() + ": " + Spelling.unknown("field", probe.field(), form.resultNames()));
      }
      if (!probe.isPoint(form.spaceDimension())) {
        mistakes.add(
            probe.origin()
                + ": the probe '"
                + probe.name()
                + "' needs "
                + form.spaceDimension()
                + " finite coordinates");
      }
    }
    Setting exact = spec.exact();
    if (exact != null && exact.values().size() != form.components().size()) {
      checkSize("exact", exact, form.fields().get(0).size());
    }
  }
}
