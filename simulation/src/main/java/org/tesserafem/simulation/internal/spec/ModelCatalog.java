package org.tesserafem.simulation.internal.spec;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.tesserafem.assembly.form.Physics;
import org.tesserafem.assembly.internal.form.Declaration;
import org.tesserafem.assembly.internal.form.DeclaredField;
import org.tesserafem.assembly.internal.form.DeclaredParameter;
import org.tesserafem.assembly.internal.form.Scope;
import org.tesserafem.base.InputException;
import org.tesserafem.base.internal.Services;
import org.tesserafem.mesh.CellShape;

/** Lists the known models with the keys that each declares. */
public final class ModelCatalog {
  private ModelCatalog() {}

  /**
   * What a model declares, on any mesh and under any of its choices.
   *
   * @param region the counts of values that each key takes
   * @param boundary likewise
   */
  public record Keys(
      Map<String, Set<String>> choices,
      Map<String, Set<Integer>> region,
      Map<String, Set<Integer>> boundary,
      Set<String> results) {
    public static Keys none() {
      return new Keys(
          new LinkedHashMap<>(),
          new LinkedHashMap<>(),
          new LinkedHashMap<>(),
          new LinkedHashSet<>());
    }

    private void add(Declaration form) {
      form.choices()
          .forEach(
              (key, offered) ->
                  choices.computeIfAbsent(key, k -> new LinkedHashSet<>()).addAll(offered));
      form.parameters().forEach((key, parameter) -> allow(region, key, parameter.sizes()));
      form.boundaryKeys().forEach(key -> allow(boundary, key, boundarySizes(form, key)));
      results.addAll(form.resultNames());
    }
  }

  private static void allow(Map<String, Set<Integer>> keys, String key, int[] sizes) {
    Arrays.stream(sizes).forEach(keys.computeIfAbsent(key, k -> new TreeSet<>())::add);
  }

  private static int[] boundarySizes(Declaration form, String key) {
    DeclaredField field = form.nodalLoads().get(key);
    for (DeclaredField candidate : form.fields()) {
      field = candidate.key().equals(key) ? candidate : field;
    }
    if (field != null) {
      return new int[] {field.size(), field.whole().size()};
    }
    for (Scope condition : form.boundaries()) {
      DeclaredParameter parameter = condition.parameters().get(key);
      if (parameter != null) {
        return parameter.sizes();
      }
    }
    return new int[] {1};
  }

  /** Returns, by model, a line each for its choices, region keys, boundary keys and results. */
  public static Map<String, List<String>> describe() {
    Map<String, List<String>> catalog = new LinkedHashMap<>();
    Services.all(Physics.class, Physics::name)
        .forEach((name, physics) -> catalog.put(name, describe(keysOf(physics))));
    return catalog;
  }

  private static List<String> describe(Keys keys) {
    List<String> choices = new ArrayList<>();
    keys.choices.forEach((key, offered) -> choices.add(key + " = " + String.join(" | ", offered)));
    return Stream.of(
            "physics: " + String.join(", ", choices),
            "region: " + String.join(", ", keys.region.keySet()),
            "boundary: " + String.join(", ", keys.boundary.keySet()),
            "results: " + String.join(", ", keys.results))
        .filter(line -> !line.endsWith(": "))
        .toList();
  }

  /** Asks a model for its keys with its default choices, and then with each other one. */
  public static Keys keysOf(Physics physics) {
    Keys keys = Keys.none();
    addForms(physics, "", "", keys);
    for (String key : List.copyOf(keys.choices.keySet())) {
      for (String word : List.copyOf(keys.choices.getOrDefault(key, Set.of()))) {
        addForms(physics, key, word, keys);
      }
    }
    return keys;
  }

  /** A model's keys may depend on the mesh, so it is asked for solids, planes and surfaces. */
  private static void addForms(Physics physics, String choice, String word, Keys keys) {
    Declaration.Chooser chooser =
        (key, offered, fallback) ->
            key.equals(choice) && offered.contains(word)
                ? word
                : fallback == null ? offered.get(0) : fallback;
    List<CellShape> shapes =
        List.of(
            CellShape.HEXAHEDRON,
            CellShape.QUADRILATERAL,
            CellShape.TETRAHEDRON,
            CellShape.TRIANGLE);
    for (String element : List.of("lagrange1", "lagrange2")) {
      for (CellShape shape : shapes) {
        for (int space = shape.dimension(); space <= 3; space++) {
          try {
            keys.add(Declaration.of(physics, List.of(shape), space, element, chooser));
          } catch (InputException e) {
            // The model does not apply to this kind of mesh.
          }
        }
      }
    }
  }
}
