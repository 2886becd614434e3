package org.tesserafem.cli.internal.casefile;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.DoubleBinaryOperator;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.tesserafem.assembly.internal.expression.Expression;
import org.tesserafem.base.InputException;
import org.tesserafem.mesh.CellShape;
import org.tesserafem.mesh.MeshSource;
import org.tesserafem.mesh.internal.Grid;
import org.tesserafem.mesh.source.Meshes;
import org.tesserafem.mesh.source.Polygon;

/** Reads {@code [mesh]}. */
final class MeshTable {
  private static final List<String> GENERATORS = List.of("rectangle", "box", "ring", "polygon");
  private static final List<String> ALL_KEYS =
      List.of(
          "file",
          "merge",
          "generate",
          "size",
          "origin",
          "radii",
          "angle",
          "wkt",
          "cell_size",
          "cells",
          "cell",
          "refine");
  private static final List<String> FLAT_CELLS = List.of("triangle", "quadrilateral");
  private static final List<String> SOLID_CELLS = List.of("tetrahedron", "wedge", "hexahedron");

  private final Table table;
  private final int earlierMistakes;

  private MeshTable(Table table) {
    this.table = table;
    earlierMistakes = table.mistakeCount();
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
    int levels = table.integer("refine", 0, 0);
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
    if (table.has("file") == table.has("generate")) {
      table.allow(ALL_KEYS);
      table.mistake(
          "[mesh] needs exactly one of file = \"NAME.msh\" and generate = one of "
              + String.join(", ", GENERATORS));
      return null;
    }
    if (table.has("file")) {
      return file(caseFile);
    }
    return switch (Objects.requireNonNullElse(table.choice("generate", GENERATORS), "")) {
      case "rectangle" -> cartesian(shape(FLAT_CELLS, CellShape.QUADRILATERAL));
      case "box" -> cartesian(shape(SOLID_CELLS, CellShape.HEXAHEDRON));
      case "ring" -> ring();
      case "polygon" -> polygon();
      default -> {
        table.allow(ALL_KEYS);
        yield null;
      }
    };
  }

  private @Nullable Supplier<MeshSource> file(Path caseFile) {
    table.allow(List.of("file", "merge", "refine"));
    String name = table.text("file");
    boolean merge = table.flag("merge", false);
    if (name == null) {
      return null;
    }
    try {
      Path path = caseFile.resolveSibling(name);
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
    int dimension = shape.dimension();
    table.allow(List.of("generate", "size", "origin", "cells", "cell", "refine"));
    table.require("size", dimension == 2 ? "[2, 1]" : "[2, 1, 1]");
    table.require("cells", dimension == 2 ? "[20, 10]" : "[20, 10, 10]");
    double[] size = table.numbers("size", dimension, dimension);
    double[] origin = table.numbers("origin", dimension, dimension);
    int[] cells = table.counts("cells", dimension);
    return isFaulty() ? null : ready(Grid.cartesian(shape, origin, size, cells));
  }

  private @Nullable Supplier<MeshSource> ring() {
    table.allow(List.of("generate", "radii", "angle", "cells", "cell", "refine"));
    table.require("radii", "[1, 2]");
    table.require("cells", "[10, 40]");
    CellShape shape = shape(FLAT_CELLS, CellShape.QUADRILATERAL);
    double[] radii = table.numbers("radii", 2, 2);
    double degrees = table.number("angle", 360);
    int[] cells = table.counts("cells", 2);
    return isFaulty()
        ? null
        : ready(Grid.ring(shape, radii[0], radii[1], degrees, cells[0], cells[1]));
  }

  private @Nullable Supplier<MeshSource> polygon() {
    table.allow(List.of("generate", "wkt", "cell_size", "cell", "refine"));
    table.require("wkt", "\"POLYGON ((0 0, 2 0, 0 1, 0 0))\"");
    table.require("cell_size", "0.1");
    boolean triangles = shape(FLAT_CELLS, CellShape.TRIANGLE) == CellShape.TRIANGLE;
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

  private CellShape shape(List<String> known, CellShape fallback) {
    String name = table.choice("cell", known);
    return name == null ? fallback : CellShape.valueOf(name.toUpperCase(Locale.ROOT));
  }

  private boolean isFaulty() {
    return table.mistakeCount() > earlierMistakes;
  }

  private static Supplier<MeshSource> ready(Grid grid) {
    return () -> grid;
  }
}
