package org.tesserafem.assembly.internal.form;

import java.util.List;
import java.util.Objects;
import org.tesserafem.assembly.form.Field;
import org.tesserafem.assembly.form.Slot;
import org.tesserafem.assembly.form.Value;
import org.tesserafem.assembly.internal.element.Continuity;
import org.tesserafem.assembly.internal.element.Placement;
import org.tesserafem.base.InputException;

/** A field, with its element placed on each block of the mesh. */
public final class DeclaredField implements Field {
  private final String key;
  private final List<String> components;
  private final int firstComponent;
  private final int spaceDimension;
  private final String element;
  private final List<Placement> placements;
  private final DeclaredSlot[] slots;
  private List<String> whole;

  DeclaredField(
      String key,
      List<String> components,
      int firstComponent,
      int spaceDimension,
      String element,
      List<Placement> placements) {
    this.key = key;
    this.components = List.copyOf(components);
    whole = this.components;
    this.firstComponent = firstComponent;
    this.spaceDimension = spaceDimension;
    this.element = element;
    this.placements = placements;
    slots = new DeclaredSlot[components.size() * DeclaredSlot.KINDS];
    for (int s = 0; s < slots.length; s++) {
      slots[s] = new DeclaredSlot(firstComponent + s / DeclaredSlot.KINDS, s % DeclaredSlot.KINDS);
    }
  }

  public String key() {
    return key;
  }

  /** Returns the name of the whole field in output files. */
  public String name() {
    return size() == 1 ? components.get(0) : key;
  }

  public List<String> components() {
    return components;
  }

  /** Returns the place of this field's first component among those of all fields. */
  public int firstComponent() {
    return firstComponent;
  }

  public String element() {
    return element;
  }

  public Placement placement(int block) {
    return placements.get(block);
  }

  @Override
  public int size() {
    return components.size();
  }

  @Override
  public int degree() {
    return placements.get(0).basis().degree();
  }

  @Override
  public boolean isContinuous() {
    return placements.get(0).continuity() == Continuity.CONTINUOUS;
  }

  @Override
  public Slot value(int component) {
    return slots[component * DeclaredSlot.KINDS];
  }

  @Override
  public Slot derivative(int component, int axis) {
    return slots[component * DeclaredSlot.KINDS + 1 + Objects.checkIndex(axis, spaceDimension)];
  }

  @Override
  public Slot laplacian(int component) {
    return slots[component * DeclaredSlot.KINDS + DeclaredSlot.LAPLACIAN];
  }

  @Override
  public Field partOf(List<String> names) {
    if (!names.containsAll(components)) {
      throw new InputException("the model calls " + components + " a part of " + names);
    }
    whole = List.copyOf(names);
    return this;
  }

  /** Returns the components of the vector that this field is a part of, or else its own. */
  public List<String> whole() {
    return whole;
  }

  /** Returns one component's value from a setting of the field, or of the whole vector. */
  public Value pick(Setting given, int component) {
    boolean own = given.values().size() == size();
    return given.values().get(own ? component : whole.indexOf(components.get(component)));
  }
}
