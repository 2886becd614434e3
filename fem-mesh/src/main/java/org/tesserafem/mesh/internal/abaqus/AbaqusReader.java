package org.tesserafem.mesh.internal.abaqus;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.tesserafem.base.InputException;
import org.tesserafem.base.internal.InputScanner;
import org.tesserafem.base.internal.Spelling;
import org.tesserafem.mesh.internal.MeshData;
import org.tesserafem.mesh.internal.build.MeshBuilder;

/** Walks the keywords of an input file, and keeps track of its parts and instances. */
public final class AbaqusReader {
  private static final int MOST_LISTED = 40;

  /** Keywords that make or move nodes and elements: passing over one would change the mesh. */
  private static final Set<String> GEOMETRIC =
      Set.of(
          "NGEN",
          "NFILL",
          "NCOPY",
          "NMAP",
          "ELGEN",
          "ELCOPY",
          "IMPERFECTION",
          "IMPORT",
          "SYMMETRICMODELGENERATION");

  private final DeckLines lines;
  private final MeshBuilder builder;
  private final Part model = new Part("");
  private final Map<String, Part> parts = new LinkedHashMap<>();
  private final Map<String, Instance> instances = new LinkedHashMap<>();
  private final Set<String> skipped = new LinkedHashSet<>();
  private final Deque<Keyword> open = new ArrayDeque<>();
  private Part current = model;
  private boolean hasAssembly;

  private AbaqusReader(DeckLines lines, MeshBuilder builder) {
    this.lines = lines;
    this.builder = builder;
  }

  public static MeshData read(InputScanner in, Path path) {
    MeshBuilder builder = new MeshBuilder(path.toString());
    try (DeckLines lines = new DeckLines(in, path)) {
      new AbaqusReader(lines, builder).readAll();
    }
    if (builder.dimension() < 2) {
      throw new InputException(
          path
              + " has no *ELEMENT of a solid, plane or shell type; export the mesh with the model");
    }
    return builder.build();
  }

  private void readAll() {
    for (Keyword keyword = lines.nextKeyword(); keyword != null; keyword = lines.nextKeyword()) {
      read(keyword);
    }
    if (!open.isEmpty()) {
      throw open.getFirst()
          .error(
              open.getFirst().spelling()
                  + " has no *END "
                  + open.getFirst().name()
                  + "; is the file truncated?");
    }
    if (!skipped.isEmpty()) {
      List<String> listed = skipped.stream().limit(MOST_LISTED).toList();
      builder.note(
          "Only the mesh is read; skipped: "
              + String.join(", ", listed)
              + (listed.size() < skipped.size() ? " and more." : "."));
    }
    Set<Part> placed = new HashSet<>();
    instances.values().forEach(instance -> placed.addAll(instance.parts()));
    for (Map.Entry<String, Part> entry : parts.entrySet()) {
      Part part = entry.getValue();
      if (!hasAssembly) {
        instances.put(entry.getKey(), Instance.of(part));
      } else if (!placed.contains(part) && !part.elements.isEmpty()) {
        builder.note("Part '" + part.name + "' has no instance and is left out.");
      }
    }
    if (!hasAssembly && !parts.isEmpty()) {
      builder.note("There is no *ASSEMBLY, so each part is taken once, where it is.");
    }
    List<Instance> all = new ArrayList<>(instances.values());
    all.add(Instance.of(model));
    new Sets(builder, new Model(builder, all)).addGroups();
  }

  private void read(Keyword keyword) {
    DataLines data = new DataLines(lines, current);
    switch (keyword.name()) {
      case "NODE" -> data.readNodes(keyword);
      case "ELEMENT" -> {
        AbaqusType type = AbaqusType.of(keyword);
        if (type == null) {
          skipped.add("*ELEMENT of type " + Keyword.upper(keyword.require("TYPE")));
        }
        data.readElements(keyword, type);
      }
      case "NSET" -> data.readSet(keyword, Part.Kind.NODES);
      case "ELSET" -> data.readSet(keyword, Part.Kind.ELEMENTS);
      case "SURFACE" -> readSurface(keyword, data);
      case "PART" -> startPart(keyword);
      case "INSTANCE" -> startInstance(keyword, data);
      case "ASSEMBLY" -> {
        hasAssembly = true;
        begin(keyword, model);
      }
      case "ENDPART", "ENDINSTANCE", "ENDASSEMBLY" -> {
        if (open.isEmpty() || !keyword.name().equals("END" + open.pop().name())) {
          throw keyword.error(
              keyword.spelling() + " does not match the keyword that it should end");
        }
        current = model;
      }
      case "HEADING" -> {}
      default -> skip(keyword);
    }
  }

  private void skip(Keyword keyword) {
    // Without data, *SYSTEM only returns to the global axes.
    if (GEOMETRIC.contains(keyword.name())
        || (keyword.name().equals("SYSTEM") && lines.nextDataLine())) {
      throw keyword.error(
          keyword.spelling()
              + " changes the geometry and is not supported; export the mesh with all"
              + " its nodes and elements written out, in global coordinates");
    }
    if (!keyword.spelling().matches("\\*[A-Z0-9 _/-]{1,80}")) {
      throw keyword.error(
          InputScanner.quote(keyword.spelling())
              + " is no keyword; put a comma before each parameter,"
              + " and two stars before a comment");
    }
    skipped.add(keyword.spelling());
  }

  private void readSurface(Keyword keyword, DataLines data) {
    String type = Keyword.squeeze(keyword.get("TYPE", "ELEMENT"));
    if (keyword.has("COMBINE")
        || keyword.has("CROP")
        || !(type.equals("ELEMENT") || type.equals("NODE"))) {
      skipped.add("*SURFACE " + InputScanner.quote(keyword.get("NAME", "")));
    } else {
      data.readSurface(keyword, type.equals("NODE"));
    }
  }

  private void startPart(Keyword keyword) {
    Part part = new Part(keyword.require("NAME"));
    if (parts.put(Keyword.upper(part.name), part) != null) {
      throw keyword.error("two parts are named '" + part.name + "'; rename one");
    }
    begin(keyword, part);
  }

  private void startInstance(Keyword keyword, DataLines data) {
    keyword.allow("NAME", "PART");
    Part part = parts.get(Keyword.upper(keyword.require("PART")));
    if (part == null) {
      throw keyword.error(Spelling.unknown("part", keyword.require("PART"), parts.keySet()));
    }
    Part own = new Part(keyword.require("NAME"));
    Instance instance = new Instance(own.name, List.of(part, own), data.readPlacement());
    if (instances.put(Keyword.upper(own.name), instance) != null) {
      throw keyword.error("two instances are named '" + own.name + "'; rename one");
    }
    hasAssembly = true;
    begin(keyword, own);
  }

  private void begin(Keyword keyword, Part part) {
    if (current != model) {
      throw keyword.error(
          keyword.spelling() + " comes inside '" + current.name + "'; add the missing *END line");
    }
    open.push(keyword);
    current = part;
  }
}
