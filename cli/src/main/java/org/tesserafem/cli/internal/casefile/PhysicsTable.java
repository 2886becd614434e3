package org.tesserafem.cli.internal.casefile;

import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tesserafem.assembly.form.Physics;
import org.tesserafem.base.internal.Services;
import org.tesserafem.simulation.internal.spec.Choice;
import org.tesserafem.simulation.internal.spec.ModelSpec;

/** Reads {@code [physics]}. The model checks its element and its own choices when it runs. */
final class PhysicsTable {
  private PhysicsTable() {}

  /** Returns the model; after a mistake, null. */
  static @Nullable ModelSpec read(Table table) {
    Map<String, Physics> models = Services.all(Physics.class, Physics::name);
    if (!table.has("model")) {
      table.mistake(
          "physics.model is missing; set it to one of " + String.join(", ", models.keySet()));
    }
    String model = table.choice("model", models.keySet());
    String elementName = table.text("element");
    Choice element = elementName == null ? null : new Choice(elementName, table.origin("element"));
    Map<String, Choice> choices = new LinkedHashMap<>();
    for (String key : table.nodes().keySet()) {
      String value = key.equals("model") || key.equals("element") ? null : table.word(key);
      if (value != null) {
        choices.put(key, new Choice(value, table.origin(key)));
      }
    }
    Physics physics = model == null ? null : models.get(model);
    return physics == null ? null : new ModelSpec(physics, choices, element, table.origin("model"));
  }
}
