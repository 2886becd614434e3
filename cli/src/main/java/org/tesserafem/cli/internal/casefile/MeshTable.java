package org.tesserafem.cli.internal.casefile;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.DoubleBinaryOperator;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.tesserafem.assembly.internal.expression.Expression;
import org.tesserafem.base.InputException;
import org.tesserafem.base.internal.FileReference;
import org.tesserafem.mesh.CellShape;
import org.tesserafem.mesh.MeshSource;
import org.tesserafem.mesh.internal.Grid;
import org.tesserafem.mesh.source.Meshes;
import org.tesserafem.mesh.source.Polygon;

/** Reads {@code [mesh]}. */
final class MeshTable {
  static final List<String> GENERATORS = List.of("rectangle", "box", "ring", "polygon");

  private static final Key FILE =
      Key.of("file", Key.Kind.TEXT, "A Gmsh or Abaqus mesh, relative to the case file.");
  private static final Key GENERATE = Key.choice("generate", GENERATORS, "The shape to mesh.");
  private static final Key REFINE = Key.integer("refine", 0, "How often every edge is halved.");

  /** A mesh has exactly one of these. */
  static final List<Key> SOURCES = List.of(FILE, GENERATE);

  static final List<Key> FILE_KEYS =
      List.of(FILE, Key.of("merge", Key.Kind.FLAG, "Whether to merge coincident nodes."), REFINE);

  private final Table table;
  private final int earlierMistakes;

  private MeshTable(Table table) {
    this.table = table;
    earlierMistakes = table.mistakeCount();
  }

  static List<Key> keys(String generator) {
    boolean solid = generator.equals("box");
    int dimension = solid ? 3 : 2;
    Key cell =
        Key.choice(
            "cell",
            solid
                ? List.of("tetrahedron", "wedge", "hexahedron")
                : List.of("triangle", "quadrilateral"),
            "The shape of the cells.");
    Key cells = Key.counts("cells", dimension, "The count of cells along each direction.");
    return switch (generator) {
      case "ring" ->
          List.of(
              GENERATE,
              Key.numbers("radii", 2, 2, "The inner and the outer radius.").required("[1, 2]"),
              Key.of("angle", Key.Kind.NUMBER, "In degrees from the x axis. Default: 360."),
              cells.required("[10, 40]"),
              cell,
              REFINE);
      case "polygon" ->
          List.of(
              GENERATE,
              Key.of("wkt", Key.Kind.TEXT, "The outline and its holes, as well-known text.")
                  .required("\"POLYGON ((0 0, 2 0, 0 1, 0 0))\""),
              Key.of("cell_size", Key.Kind.NUMBER, "A number, or an expression in x and y.")
                  .required("0.1"),
              cell,
              REFINE);
      default ->
          List.of(
              GENERATE,
              Key.numbers("size", dimension, dimension, "The lengths of the sides.")
                  .required(solid ? "[2, 1, 1]" : "[2, 1]"),
              Key.numbers("origin", dimension, dimension, "The lowest corner. Default: 0."),
              cells.required(solid ? "[20, 10, 10]" : "[20, 10]"),
              cell,
              REFINE);
    };
  }

  /** Returns the keys of every source in turn. */
  static List<Key> allKeys() {
    List<Key> keys = new ArrayList<>(FILE_KEYS);
    for (String generator : GENERATORS) {
      keys.addAll(keys(generator));
    }
    return keys;
  }

  /** Returns what makes the mesh; after a mistake, null. */
  static @Nullable Supplier<MeshSource> read(Table table, Path caseFile) {
    MeshTable reader = new MeshTable(table);
    Supplier<MeshSource> source;
    try {
      source = reader.source(caseFile);
    } catch (InputException e) {
      table.mistake(table.has("wkt") ? "wkt" : "generate", e);
      source = null;
    }
    int levels = table.integer("refine", 0);
    return source == null || levels == 0 ? source : refined(source, levels, table.origin("refine"));
  }

  private static Supplier<MeshSource> refined(
      Supplier<MeshSource> source, int levels, String origin) {
    return () -> {
      MeshSource coarse = source.get();
      return blaming(origin, () -> Meshes.refine(coarse, levels));
    };
  }

  /** Makes a mesh, and puts the place in the case file before a refusal. */
  private static MeshSource blaming(String origin, Supplier<MeshSource> mesh) {
    try {
      return mesh.get();
    } catch (InputException e) {
      throw new InputException(origin + ": " + e.getMessage(), e);
    }
  }

  private @Nullable Supplier<MeshSource> source(Path caseFile) {
    table.declare(List.of(FILE, GENERATE, REFINE));
    if (table.has("file") == table.has("generate")) {
      refuseForeignKeys();
      table.mistake(
          "[mesh] needs exactly one of file = \"NAME.msh\" and generate = one of "
              + String.join(", ", GENERATORS));
      return null;
    }
    if (table.has("file")) {
      return file(caseFile);
    }
    String generator = table.choice("generate");
    if (generator == null) {
      refuseForeignKeys();
      return null;
    }
    table.allow(keys(generator));
    return switch (generator) {
      case "rectangle" -> cartesian(shape(CellShape.QUADRILATERAL));
      case "box" -> cartesian(shape(CellShape.HEXAHEDRON));
      case "ring" -> ring();
      default -> polygon();
    };
  }

  private void refuseForeignKeys() {
    Set<String> known = new LinkedHashSet<>(Key.names(allKeys()));
    table.spell(known);
    table.refuseOthers("key", known);
  }

  private @Nullable Supplier<MeshSource> file(Path caseFile) {
    table.allow(FILE_KEYS);
    String name = table.text("file");
    boolean merge = table.flag("merge", false);
    if (name == null) {
      return null;
    }
    try {
      Path path = FileReference.resolve(caseFile, name);
      if (Files.exists(path)) {
        return () -> merge ? Meshes.mergeCoincidentNodes(Meshes.read(path)) : Meshes.read(path);
      }
      table.mistake(
          "file", "there is no mesh file " + path + "; a path is relative to the case file");
    } catch (InvalidPathException e) {
      table.mistake("file", "mesh.file is not a path: " + e.getReason());
    }
    return null;
  }

  private @Nullable Supplier<MeshSource> cartesian(CellShape shape) {
    double[] size = table.numbers("size");
    double[] origin = table.numbers("origin");
    int[] cells = table.counts("cells");
    return isFaulty() ? null : ready(Grid.cartesian(shape, origin, size, cells));
  }

  private @Nullable Supplier<MeshSource> ring() {
    CellShape shape = shape(CellShape.QUADRILATERAL);
    double[] radii = table.numbers("radii");
    double degrees = table.number("angle", 360);
    int[] cells = table.counts("cells");
    return isFaulty()
        ? null
        : ready(Grid.ring(shape, radii[0], radii[1], degrees, cells[0], cells[1]));
  }

  private @Nullable Supplier<MeshSource> polygon() {
    boolean triangles = shape(CellShape.TRIANGLE) == CellShape.TRIANGLE;
    Expression cellSize = table.expression("cell_size");
    String wkt = table.text("wkt");
    Polygon polygon = wkt == null ? null : Meshes.polygon(wkt);
    if (polygon == null || cellSize == null) {
      return null;
    }
    DoubleBinaryOperator size = (x, y) -> cellSize.at(x, y, 0, 0);
    return () ->
        blaming(
            table.origin("cell_size"),
            () -> triangles ? polygon.triangles(size) : polygon.quadrilaterals(size));
  }

  private CellShape shape(CellShape fallback) {
    String name = table.choice("cell");
    return name == null ? fallback : CellShape.valueOf(name.toUpperCase(Locale.ROOT));
  }

  private boolean isFaulty() {
    return table.mistakeCount() > earlierMistakes;
  }

  private static Supplier<MeshSource> ready(Grid grid) {
    return () -> grid;
  }
}
