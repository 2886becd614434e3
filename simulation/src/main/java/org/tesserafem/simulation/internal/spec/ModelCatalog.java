package org.tesserafem.simulation.internal.spec;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.tesserafem.assembly.form.Physics;
import org.tesserafem.assembly.internal.form.Declaration;
import org.tesserafem.base.InputException;
import org.tesserafem.base.internal.Services;
import org.tesserafem.mesh.CellShape;

/** Lists the known models with the keys that each declares. */
public final class ModelCatalog {
  private ModelCatalog() {}

  /** Returns, by model, a line each for its choices, region keys, boundary keys and results. */
  public static Map<String, List<String>> describe() {
    Map<String, List<String>> catalog = new LinkedHashMap<>();
    Services.all(Physics.class, Physics::name)
        .forEach((name, physics) -> catalog.put(name, describe(physics)));
    return catalog;
  }

  private static List<String> describe(Physics physics) {
    Map<String, Set<String>> keys = new LinkedHashMap<>();
    for (String table : List.of("physics", "region", "boundary", "results")) {
      keys.put(table, new LinkedHashSet<>());
    }
    List<String> lines = new ArrayList<>();
    for (Declaration form : declarations(physics)) {
      List<String> choices = new ArrayList<>();
      form.choices()
          .forEach((key, offered) -> choices.add(key + " = " + String.join(" | ", offered)));
      Map.of(
              "physics",
              choices,
              "region",
              form.parameters().keySet(),
              "boundary",
              form.boundaryKeys(),
              "results",
              form.resultNames())
          .forEach(
              (table, names) ->
                  keys.computeIfAbsent(table, key -> new LinkedHashSet<>()).addAll(names));
    }
    keys.forEach(
        (table, names) -> {
          if (!names.isEmpty()) {
            lines.add(table + ": " + String.join(", ", names));
          }
        });
    return lines;
  }

  /** A model's keys may depend on the mesh, so it is asked for a solid, a plane and a surface. */
  private static List<Declaration> declarations(Physics physics) {
    List<Declaration> forms = new ArrayList<>();
    for (int trial = 0; trial < 6; trial++) {
      int kind = trial % 3;
      CellShape shape = kind == 0 ? CellShape.HEXAHEDRON : CellShape.QUADRILATERAL;
      try {
        forms.add(
            Declaration.of(
                physics,
                List.of(shape),
                kind == 1 ? 2 : 3,
                trial < 3 ? "lagrange1" : "lagrange2",
                (key, offered, fallback) -> fallback == null ? offered.get(0) : fallback));
      } catch (InputException e) {
        // The model does not apply to this kind of mesh.
      }
    }
    return forms;
  }
}
