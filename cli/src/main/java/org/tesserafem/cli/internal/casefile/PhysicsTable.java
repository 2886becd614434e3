package org.tesserafem.cli.internal.casefile;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tesserafem.assembly.element.Element;
import org.tesserafem.assembly.form.Physics;
import org.tesserafem.base.internal.Names;
import org.tesserafem.base.internal.Services;
import org.tesserafem.simulation.internal.spec.Choice;
import org.tesserafem.simulation.internal.spec.ModelSpec;

/** Reads {@code [physics]}. The model checks its element and its own choices when it runs. */
final class PhysicsTable {
  private PhysicsTable() {}

  /** Returns the keys that every model has. */
  static List<Key> keys(Collection<String> models) {
    return List.of(
        Key.choice("model", models, "The equations to solve."),
        Key.of("element", Key.Kind.TEXT, "The finite element. Default: the mesh's own."));
  }

  /** Returns the model; after a mistake, null. */
  static @Nullable ModelSpec read(Table table) {
    Map<String, Physics> models = Services.all(Physics.class, Physics::name);
    table.declare(keys(models.keySet()));
    if (!table.has("model")) {
      table.mistake(
          "physics.model is missing; set it to one of " + String.join(", ", models.keySet()));
    }
    String model = table.choice("model");
    Physics physics = model == null ? null : models.get(model);
    ModelNames names = new ModelNames(physics);
    if (!ModelNames.arePlain(table.nodes().keySet())) {
      table.spell(names.keys().choices().keySet());
    }
    String elementName = table.text("element");
    if (elementName != null && !ModelNames.arePlain(List.of(elementName))) {
      elementName = Names.meant(elementName, Services.all(Element.class, Element::name).keySet());
    }
    Choice element = elementName == null ? null : new Choice(elementName, table.origin("element"));
    Map<String, Choice> choices = new LinkedHashMap<>();
    for (String key : table.nodes().keySet()) {
      String value = key.equals("model") || key.equals("element") ? null : table.word(key);
      if (value != null) {
        choices.put(key, new Choice(value, table.origin(key)));
      }
    }
    return physics == null ? null : new ModelSpec(physics, choices, element, table.origin("model"));
  }
}
