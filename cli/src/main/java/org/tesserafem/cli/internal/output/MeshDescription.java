package org.tesserafem.cli.internal.output;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.tesserafem.mesh.Group;
import org.tesserafem.mesh.internal.MeshData;
import org.tesserafem.mesh.internal.inspect.MeshReport;
import org.tesserafem.partition.internal.Decomposition;
import org.tesserafem.partition.internal.PartitionQuality;

/** What {@code tessera mesh} tells of a mesh, as text or as JSON. */
public final class MeshDescription {
  private final MeshData mesh;
  private final MeshReport report;
  private final @Nullable Decomposition partition;

  public MeshDescription(MeshData mesh, @Nullable Decomposition partition) {
    this.mesh = mesh;
    this.report = MeshReport.of(mesh);
    this.partition = partition;
  }

  /** Returns what the reader mended and what looks wrong, a sentence each. */
  public List<String> notes() {
    List<String> notes = new ArrayList<>(mesh.labels().notes());
    notes.addAll(report.warnings());
    notes.addAll(partition == null ? List.of() : partition.notes());
    return notes;
  }

  public String text() {
    StringJoiner types = new StringJoiner(", ", " (", ")");
    report.cellCounts().forEach((type, count) -> types.add(Numbers.grouped(count) + " " + type));
    boolean surface = mesh.dimension() < mesh.spaceDimension();
    StringBuilder text = new StringBuilder(mesh.labels().origin()).append('\n');
    line(text, "dimension", mesh.dimension() + (surface ? ", a surface in 3D" : ""));
    line(text, "nodes", Numbers.grouped(mesh.nodeCount()));
    line(text, "cells", Numbers.grouped(mesh.cellCount()) + types);
    line(text, mesh.dimension() == 3 ? "volume" : "area", Numbers.of(report.measure()));
    line(text, "bounds", point(report.bounds().min()) + " to " + point(report.bounds().max()));
    line(text, "mean quality", Numbers.of(report.meanQuality(), 3) + " (1 is regular, 0 flat)");
    line(text, "least quality", Numbers.of(report.leastQuality(), 3) + ", " + report.worstCell());
    line(text, "pieces", Numbers.grouped(report.pieces()));
    line(text, "coincident nodes", Numbers.grouped(report.coincidentNodes()));
    if (partition != null) {
      PartitionQuality quality = partition.quality();
      line(
          text,
          "partition",
          Numbers.count(partition.subdomains(), "subdomain") + " by " + partition.method());
      line(text, "cut", Numbers.count(quality.cut(), "facet"));
      line(text, "imbalance", Numbers.of(quality.imbalance(), 4));
      line(text, "disconnected", Numbers.count(quality.disconnectedParts(), "subdomain"));
    }
    Columns groups = new Columns("group", List.of("dimension", "size"));
    for (Group group : mesh.groups()) {
      groups.row(
          group.name(),
          List.of(Integer.toString(group.dimension()), Numbers.grouped(group.size())));
    }
    return text.append(groups).toString();
  }

  public String json() {
    Map<String, Object> root = new LinkedHashMap<>();
    root.put("dimension", mesh.dimension());
    root.put("spaceDimension", mesh.spaceDimension());
    root.put("nodes", mesh.nodeCount());
    root.put("cells", mesh.cellCount());
    root.put("cellTypes", report.cellCounts());
    root.put("measure", report.measure());
    root.put(
        "bounds",
        new TreeMap<>(Map.of("min", report.bounds().min(), "max", report.bounds().max())));
    root.put(
        "quality",
        new TreeMap<>(Map.of("min", report.leastQuality(), "mean", report.meanQuality())));
    root.put("pieces", report.pieces());
    root.put("coincidentNodes", report.coincidentNodes());
    root.put("groups", mesh.groups().stream().map(MeshDescription::json).toList());
    if (partition != null) {
      root.put("partition", json(partition));
    }
    root.put("notes", notes());
    return Json.of(root);
  }

  private static Map<String, Object> json(Group group) {
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("name", group.name());
    json.put("dimension", group.dimension());
    json.put("size", group.size());
    return json;
  }

  private static Map<String, Object> json(Decomposition partition) {
    PartitionQuality quality = partition.quality();
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("method", partition.method());
    json.put("subdomains", partition.subdomains());
    json.put("cut", quality.cut());
    json.put("imbalance", quality.imbalance());
    json.put("disconnected", quality.disconnectedParts());
    return json;
  }

  private static void line(StringBuilder text, String name, String value) {
    text.append(name).append(" ".repeat(18 - name.length())).append(value).append('\n');
  }

  private static String point(double[] point) {
    return Arrays.stream(point).mapToObj(Numbers::of).collect(Collectors.joining(", ", "(", ")"));
  }
}
