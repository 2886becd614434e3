package org.tesserafem.assembly.internal.form;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.tesserafem.assembly.element.Element;
import org.tesserafem.assembly.form.Bilinear;
import org.tesserafem.assembly.form.Cell;
import org.tesserafem.assembly.form.Field;
import org.tesserafem.assembly.form.Integrals;
import org.tesserafem.assembly.form.Output;
import org.tesserafem.assembly.form.Parameter;
import org.tesserafem.assembly.form.Physics;
import org.tesserafem.assembly.form.Point;
import org.tesserafem.assembly.form.Value;
import org.tesserafem.assembly.form.WeakForm;
import org.tesserafem.assembly.internal.element.Continuity;
import org.tesserafem.assembly.internal.element.NodalElement;
import org.tesserafem.assembly.internal.element.Placement;
import org.tesserafem.base.InputException;
import org.tesserafem.base.internal.Services;
import org.tesserafem.mesh.CellShape;

/** Everything that a physics declares for one kind of mesh. It belongs to one thread. */
public final class Declaration extends Scope implements WeakForm {
  /** A motion that costs little or no energy, with a function for each component. */
  public record FreeMode(String description, List<Value> components) {}

  private final String model;
  private final List<CellShape> shapes;
  private final int spaceDimension;
  private final String element;
  private final Chooser chooser;
  private final Map<String, List<Placement>> placements = new HashMap<>();
  private final Map<String, List<String>> choices = new LinkedHashMap<>();
  private final List<DeclaredField> fields = new ArrayList<>();
  private final List<String> components = new ArrayList<>();
  private final List<Scope> boundaries = new ArrayList<>();
  private final List<Scope> surfaces = new ArrayList<>();
  private final Map<String, DeclaredField> nodalLoads = new LinkedHashMap<>();
  private final List<FreeMode> freeModes = new ArrayList<>();
  private final List<Field> rigid = new ArrayList<>();
  private final List<Field> constraints = new ArrayList<>();
  private final List<DeclaredOutput> outputs = new ArrayList<>();
  private boolean bends;
  private boolean elementUsed;

  /** Answers the choices that a physics offers. */
  @FunctionalInterface
  public interface Chooser {
    String choose(String key, List<String> choices, @Nullable String fallback);
  }

  private Declaration(
      String model, List<CellShape> shapes, int spaceDimension, String element, Chooser chooser) {
    super(new ArrayList<>());
    this.model = model;
    this.shapes = shapes;
    this.spaceDimension = spaceDimension;
    this.element = element;
    this.chooser = chooser;
  }

  /**
   * Has a physics declare itself.
   *
   * @param shapes the shape of each block of the mesh
   * @param element the element of the fields that do not name their own
   */
  public static Declaration of(
      Physics physics,
      List<CellShape> shapes,
      int spaceDimension,
      String element,
      Chooser chooser) {
    Declaration form = new Declaration(physics.name(), shapes, spaceDimension, element, chooser);
    physics.define(form);
    form.complete();
    return form;
  }

  private void complete() {
    if (fields.isEmpty()) {
      throw new InputException("the model '" + model + "' declares no field");
    }
    if (constraints.containsAll(fields)) {
      throw new InputException("the model '" + model + "' needs a field that is not a constraint");
    }
    boolean listed = !freeModes.isEmpty();
    for (DeclaredField field : fields) {
      if (rigid.contains(field)) {
        freeModes.addAll(FreeModes.rigid(field, components.size()));
      } else if (!listed) {
        for (int c = field.firstComponent(); c < field.firstComponent() + field.size(); c++) {
          freeModes.add(
              FreeModes.unit("adding a constant to " + components.get(c), c, components.size()));
        }
      }
    }
    for (FreeMode mode : freeModes) {
      if (mode.components().size() != components.size()) {
        throw new InputException(
            "the model '"
                + model
                + "' must give its free mode '"
                + mode.description()
                + "' one value for each of "
                + components);
      }
    }
    if (placements.size() > 1
        && (!cellIntegrals().isEmpty() || DeclaredOutput.anyByCell(outputs))) {
      throw new InputException(
          "the model '" + model + "' works on whole cells, so its fields must share one element");
    }
    for (List<String> names : List.of(boundaryKeys(), resultNames())) {
      if (new HashSet<>(names).size() < names.size()) {
        throw new InputException("the model '" + model + "' uses a name twice among " + names);
      }
    }
  }

  @Override
  public int dimension() {
    return shapes.get(0).dimension();
  }

  @Override
  public int spaceDimension() {
    return spaceDimension;
  }

  @Override
  public String choice(String key, List<String> offered) {
    choices.put(key, offered);
    return chooser.choose(key, offered, null);
  }

  @Override
  public String choice(String key, List<String> offered, String fallback) {
    choices.put(key, offered);
    return chooser.choose(key, offered, fallback);
  }

  @Override
  public Field field(String key, List<String> names) {
    DeclaredField field = (DeclaredField) field(key, names, element);
    if (field.placement(0).continuity() == Continuity.DISCONTINUOUS) {
      throw new InputException(
          "the element '"
              + element
              + "' does not join the cells, so it serves only"
              + " fields for which a model names it; choose another element");
    }
    elementUsed = true;
    return field;
  }

  @Override
  public Field field(String key, List<String> names, String elementName) {
    DeclaredField field =
        new DeclaredField(
            key,
            names,
            components.size(),
            spaceDimension,
            elementName,
            placements.computeIfAbsent(elementName, this::place));
    fields.add(field);
    components.addAll(names);
    return field;
  }

  private List<Placement> place(String name) {
    Element family = Services.named(Element.class, Element::name, "element", name);
    List<Placement> placed = new ArrayList<>();
    for (CellShape shape : shapes) {
      placed.add(new Placement(family, shape));
    }
    if (!(family instanceof NodalElement)) {
      Placement.checkNeighboursMatch(family, placed);
    }
    return placed;
  }

  @Override
  public Parameter intermediate(ToDoubleFunction<Point> formula) {
    DeclaredParameter computed = (DeclaredParameter) new Scope(allParameters()).parameter("");
    computed.computeBy(formula);
    return computed;
  }

  @Override
  public Integrals boundary() {
    Scope condition = new Scope(allParameters());
    boundaries.add(condition);
    return condition;
  }

  @Override
  public Integrals surface() {
    Scope condition = (Scope) boundary();
    surfaces.add(condition);
    return condition;
  }

  @Override
  public void cellStiffness(BiConsumer<Cell, double[][]> integrand) {
    cellIntegrals().add(new CellIntegral(Role.STIFFNESS, integrand));
  }

  @Override
  public void cellMass(BiConsumer<Cell, double[][]> integrand) {
    cellIntegrals().add(new CellIntegral(Role.MASS, integrand));
  }

  @Override
  public void noteBending() {
    bends = true;
  }

  public boolean bends() {
    return bends;
  }

  @Override
  public void nodalLoad(String key, Field field) {
    nodalLoads.put(key, (DeclaredField) field);
  }

  @Override
  public void freeMode(String description, List<Value> values) {
    freeModes.add(new FreeMode(description, List.copyOf(values)));
  }

  @Override
  public void rigidMotions(Field vector) {
    if (vector.size() != spaceDimension) {
      throw new InputException(
          "the model '"
              + model
              + "' declares rigid motions for a field that has not one component per axis");
    }
    rigid.add(vector);
  }

  @Override
  public void constraint(Field multiplier, BiConsumer<Point, Bilinear> schurComplement) {
    constraints.add(multiplier);
    add(Role.SCHUR, schurComplement);
  }

  public boolean isConstraint(Field field) {
    return constraints.contains(field);
  }

  /** Tells whether any field is on the element that the user chose. */
  public boolean usesChosenElement() {
    return elementUsed;
  }

  @Override
  public Output output(String name, List<String> names, BiConsumer<Point, double[]> integrand) {
    DeclaredOutput output = new DeclaredOutput(name, names, integrand, null);
    outputs.add(output);
    return output;
  }

  @Override
  public Output cellOutput(
      String name, List<String> names, BiConsumer<Cell, double[][]> integrand) {
    DeclaredOutput output = new DeclaredOutput(name, names, null, integrand);
    outputs.add(output);
    return output;
  }

  /** Tells whether one of the {@link #boundaries} acts on cells, and not on facets. */
  public boolean isSurface(Scope condition) {
    return surfaces.contains(condition);
  }

  /** Tells whether a condition shares its keys with one of the other kind. */
  public boolean hasTwin(Scope condition) {
    for (Scope other : boundaries) {
      if (isSurface(other) != isSurface(condition)
          && other.parameters().keySet().equals(condition.parameters().keySet())) {
        return true;
      }
    }
    return false;
  }

  /** Returns the choices that the physics offered, by key. */
  public Map<String, List<String>> choices() {
    return choices;
  }

  public List<DeclaredField> fields() {
    return fields;
  }

  /** Returns the names of all fields' components, in order. */
  public List<String> components() {
    return components;
  }

  public DeclaredField fieldOf(int component) {
    int index = fields.size() - 1;
    while (fields.get(index).firstComponent() > component) {
      index--;
    }
    return fields.get(index);
  }

  public List<Scope> boundaries() {
    return boundaries;
  }

  public Map<String, DeclaredField> nodalLoads() {
    return nodalLoads;
  }

  public List<FreeMode> freeModes() {
    return freeModes;
  }

  public List<DeclaredOutput> outputs() {
    return outputs;
  }

  /** Tells whether any integral, on cells or on boundaries, has this role. */
  public boolean has(Role role) {
    for (CellIntegral integral : cellIntegrals()) {
      if (integral.role() == role) {
        return true;
      }
    }
    List<Integral> all = new ArrayList<>(integrals());
    for (Scope condition : boundaries) {
      all.addAll(condition.integrals());
    }
    for (Integral integral : all) {
      if (integral.role() == role) {
        return true;
      }
    }
    return false;
  }

  /** Returns every key that a boundary entry may set. */
  public List<String> boundaryKeys() {
    List<String> keys = new ArrayList<>();
    for (DeclaredField field : fields) {
      if (!field.components().contains(field.key())) {
        keys.add(field.key());
      }
      keys.addAll(field.whole());
    }
    for (Scope condition : boundaries) {
      if (!isSurface(condition) || !hasTwin(condition)) {
        keys.addAll(condition.parameters().keySet());
      }
    }
    keys.addAll(nodalLoads.keySet());
    return keys;
  }

  /** Returns every scalar that a probe may ask for. */
  public List<String> resultNames() {
    List<String> names = new ArrayList<>(components);
    for (DeclaredOutput output : outputs) {
      names.addAll(output.allNames());
    }
    return names;
  }
}
