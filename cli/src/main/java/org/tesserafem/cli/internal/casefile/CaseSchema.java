package org.tesserafem.cli.internal.casefile;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tesserafem.assembly.element.Element;
import org.tesserafem.assembly.form.Physics;
import org.tesserafem.base.internal.Services;
import org.tesserafem.krylov.internal.solve.SolverSettings;
import org.tesserafem.simulation.internal.spec.ModelCatalog;

/**
 * Describes the case file to editors and shells, from the declarations that check it. It knows the
 * models and solvers of the plug-ins that are loaded.
 */
public final class CaseSchema {
  private static final Map<String, Object> VALUE = Map.of("type", List.of("number", "string"));

  private final Map<String, ModelCatalog.Keys> models = new LinkedHashMap<>();

  public CaseSchema() {
    Services.all(Physics.class, Physics::name)
        .forEach((name, physics) -> models.put(name, ModelCatalog.keysOf(physics)));
  }

  /** Returns a JSON Schema of draft 7, the latest that most editors read. */
  public Map<String, Object> json() {
    Map<String, Object> root =
        map("$schema", "http://json-schema.org/draft-07/schema#", "title", "Tessera case file");
    root.putAll(object("", CaseFile.KEYS, true));
    root.put("required", List.of("mesh", "physics"));
    List<Object> byModel = new ArrayList<>();
    models.forEach(
        (name, keys) ->
            byModel.add(
                map(
                    "if",
                    holds("physics", holds("model", map("const", name))),
                    "then",
                    forModel(keys))));
    root.put("allOf", byModel);
    return root;
  }

  /** Returns every dotted key that holds a value, with its words if it has any. Lists count 0. */
  public Map<String, List<String>> paths() {
    Map<String, List<String>> paths = new TreeMap<>();
    addPaths("", "", CaseFile.KEYS, paths);
    return paths;
  }

  private void addPaths(
      String table, String prefix, List<Key> keys, Map<String, List<String>> paths) {
    for (Key key : keys) {
      String inner = join(table, key.name());
      if (key.kind() == Key.Kind.TABLE || key.kind() == Key.Kind.TABLES) {
        String item = key.kind() == Key.Kind.TABLE ? "." : ".0.";
        addPaths(inner, prefix + key.name() + item, keysOf(inner), paths);
      } else {
        List<String> words = key.kind() == Key.Kind.FLAG ? List.of("true", "false") : key.words();
        paths.merge(
            prefix + key.name(),
            words,
            (a, b) -> Stream.concat(a.stream(), b.stream()).distinct().toList());
      }
    }
  }

  /** Returns the keys that a table may have under any model, source of the mesh or analysis. */
  private List<Key> keysOf(String table) {
    return switch (table) {
      case "parameters" -> List.of();
      case "mesh" -> MeshTable.allKeys();
      case "physics", "region", "boundary", "probe" ->
          models.values().stream().flatMap(model -> keysOf(table, model).stream()).toList();
      case "analysis" ->
          AnalysisTable.TYPES.stream().flatMap(type -> AnalysisTable.keys(type).stream()).toList();
      case "adapt" -> AdaptTable.KEYS;
      case "partition" -> PartitionTable.keys();
      case "solver" -> SolverTable.keys(SolverSettings.tables().values());
      case "verify" -> VerifyTable.KEYS;
      case "output" -> OutputTable.KEYS;
      default ->
          SolverTable.ownKeys(
              Objects.requireNonNull(
                  SolverSettings.tables().get(table.replace("solver.", "")), table));
    };
  }

  private List<Key> keysOf(String table, ModelCatalog.Keys model) {
    Map<String, Key> keys = new LinkedHashMap<>();
    if (table.equals("physics")) {
      PhysicsTable.keys(models.keySet()).forEach(key -> keys.put(key.name(), key));
      narrow(keys, "element", Services.all(Element.class, Element::name).keySet());
      model
          .choices()
          .forEach(
              (name, words) -> keys.put(name, Key.choice(name, words, "A choice of the model.")));
    } else if (table.equals("probe")) {
      ProbeTables.KEYS.forEach(key -> keys.put(key.name(), key));
      narrow(keys, "field", model.results());
    } else {
      EntryTables.KEYS.forEach(key -> keys.put(key.name(), key));
      (table.equals("region") ? model.region() : model.boundary())
          .forEach((name, sizes) -> keys.put(name, setting(name, sizes)));
    }
    return List.copyOf(keys.values());
  }

  /** Lists the words of a key that the model checks. */
  private static void narrow(Map<String, Key> keys, String name, Collection<String> words) {
    keys.computeIfPresent(
        name, (same, key) -> Key.choice(name, words, key.help()).required(key.example()));
  }

  private static Key setting(String name, Set<Integer> sizes) {
    String counts = sizes.stream().map(String::valueOf).collect(Collectors.joining(" or "));
    String help =
        counts.equals("1")
            ? "A number, or an expression in x, y, z and t."
            : counts + " numbers or expressions, as the mesh needs.";
    return new Key(
        name,
        Key.Kind.SETTING,
        help,
        List.of(),
        Collections.min(sizes),
        Collections.max(sizes),
        "");
  }

  private Map<String, Object> forModel(ModelCatalog.Keys model) {
    Map<String, Object> tables = map("physics", object("physics", keysOf("physics", model), true));
    for (String table : List.of("region", "boundary", "probe")) {
      Map<String, Object> entry = object(table, keysOf(table, model), true);
      if (table.equals("boundary")) {
        entry.put("oneOf", List.of(needs("on"), needs("where")));
      }
      tables.put(table, oneOrMany(entry));
    }
    return map("properties", tables);
  }

  /** Where a table's keys depend on one of them, the schema of each case lists its own. */
  private Map<String, Object> table(String name) {
    return switch (name) {
      case "parameters" -> map("type", "object", "additionalProperties", VALUE);
      case "mesh" -> mesh();
      case "physics" -> {
        Map<String, Object> physics = object(name, PhysicsTable.keys(models.keySet()), false);
        physics.putAll(needs("model"));
        yield physics;
      }
      case "region", "boundary" -> object(name, EntryTables.KEYS, false);
      case "probe" -> object(name, ProbeTables.KEYS, true);
      case "analysis" -> analysis();
      default -> object(name, keysOf(name), true);
    };
  }

  private Map<String, Object> mesh() {
    List<Object> cases = new ArrayList<>();
    cases.add(map("if", needs("file"), "then", object("mesh", MeshTable.FILE_KEYS, true)));
    for (String generator : MeshTable.GENERATORS) {
      cases.add(
          map(
              "if",
              holds("generate", map("const", generator)),
              "then",
              object("mesh", MeshTable.keys(generator), true)));
    }
    Map<String, Object> mesh = object("mesh", MeshTable.SOURCES, false);
    mesh.putAll(map("oneOf", List.of(needs("file"), needs("generate")), "allOf", cases));
    return mesh;
  }

  private Map<String, Object> analysis() {
    List<Object> cases = new ArrayList<>();
    for (String type : AnalysisTable.TYPES) {
      Map<String, Object> chosen = holds("type", map("const", type));
      if (type.equals(AnalysisTable.TYPES.get(0))) {
        chosen.remove("required");
      }
      cases.add(map("if", chosen, "then", object("analysis", AnalysisTable.keys(type), true)));
    }
    Map<String, Object> analysis = object("analysis", List.of(AnalysisTable.TYPE), false);
    analysis.put("allOf", cases);
    return analysis;
  }

  private Map<String, Object> object(String table, List<Key> keys, boolean closed) {
    Map<String, Object> properties = new LinkedHashMap<>();
    for (Key key : keys) {
      Map<String, Object> schema = map("description", key.help());
      schema.putAll(value(table, key));
      properties.put(key.name(), schema);
    }
    Map<String, Object> object =
        map("type", "object", "properties", properties, "additionalProperties", !closed);
    List<String> required = keys.stream().filter(Key::isRequired).map(Key::name).toList();
    if (!required.isEmpty()) {
      object.put("required", required);
    }
    return object;
  }

  private Map<String, Object> value(String table, Key key) {
    return switch (key.kind()) {
      case TEXT -> map("type", "string");
      case FLAG -> map("type", "boolean");
      case CHOICE -> map("enum", key.words());
      case NUMBER -> VALUE;
      case INTEGER -> whole(key.least());
      case NUMBERS, COUNTS ->
          map(
              "type",
              "array",
              "items",
              key.kind() == Key.Kind.COUNTS ? whole(1) : VALUE,
              "minItems",
              key.least(),
              "maxItems",
              key.most());
      case SETTING -> physical(key);
      case GROUPS ->
          map(
              "type",
              List.of("string", "integer", "array"),
              "items",
              map("type", List.of("string", "integer")),
              "minItems",
              1);
      case TABLE -> table(join(table, key.name()));
      case TABLES -> oneOrMany(table(join(table, key.name())));
      case ANY -> Map.of();
    };
  }

  /** A list may hold the rows of a matrix. Where only the model knows the sizes, they are 0. */
  private static Map<String, Object> physical(Key key) {
    List<String> any = List.of("number", "string", "array");
    Map<String, Object> schema =
        map(
            "type",
            key.least() > 1 ? "array" : any,
            "items",
            map("type", any, "items", VALUE),
            "minItems",
            1);
    if (key.most() > 0) {
      schema.put("maxItems", key.most());
    }
    return schema;
  }

  private static Map<String, Object> whole(int least) {
    return map("type", List.of("integer", "string"), "minimum", least);
  }

  private static Map<String, Object> oneOrMany(Map<String, Object> entry) {
    return map("if", map("type", "array"), "then", map("items", entry), "else", entry);
  }

  private static Map<String, Object> needs(String key) {
    return map("required", List.of(key));
  }

  private static Map<String, Object> holds(String key, Map<String, Object> schema) {
    return map("properties", map(key, schema), "required", List.of(key));
  }

  private static String join(String table, String key) {
    return table.isEmpty() ? key : table + "." + key;
  }

  /** Takes names and values in turn, and keeps their order. */
  private static Map<String, Object> map(Object... pairs) {
    Map<String, Object> map = new LinkedHashMap<>();
    for (int i = 0; i < pairs.length; i += 2) {
      map.put((String) pairs[i], pairs[i + 1]);
    }
    return map;
  }
}
