package org.tesserafem.simulation.internal.spec;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.tesserafem.assembly.internal.form.Declaration;
import org.tesserafem.assembly.internal.results.PointSearch;
import org.tesserafem.assembly.internal.space.Layout;
import org.tesserafem.base.internal.Spelling;
import org.tesserafem.mesh.Group;
import org.tesserafem.mesh.MeshSource;
import org.tesserafem.mesh.internal.Grid;
import org.tesserafem.mesh.internal.GroupData;
import org.tesserafem.mesh.internal.GroupLookup;
import org.tesserafem.mesh.internal.MeshData;
import org.tesserafem.mesh.internal.refine.RefinedMesh;

/** Holds a problem's groups and probes against its mesh, before that is partitioned or refined. */
public final class MeshCheck {
  /** A larger grid is not generated just to word a mistake. */
  private static final long MOST_CELLS = 500_000;

  private MeshCheck() {}

  /** Returns a line for each group that the mesh lacks, or has in two spellings. */
  public static List<String> groups(
      List<Entry> regions, List<Entry> boundaries, MeshSource source) {
    MeshSource coarse = coarse(source);
    MeshData named = coarse instanceof Grid grid ? sample(grid) : MeshData.of(coarse);
    List<String> mistakes = new ArrayList<>();
    for (List<Entry> entries : List.of(regions, boundaries)) {
      for (Entry entry : entries) {
        for (String name : entry.groups()) {
          List<GroupData> found = GroupLookup.find(named, name);
          if (found.isEmpty()) {
            mistakes.add(entry.origin() + ": " + unknown(coarse, named, name));
          } else if (isAmbiguous(found)) {
            mistakes.add(
                entry.origin()
                    + ": '"
                    + name
                    + "' could be any of "
                    + GroupLookup.describe(found)
                    + "; write it in the letter case of the one that is meant");
          }
        }
      }
    }
    return mistakes;
  }

  /** Returns a line for each probe outside the mesh. */
  static List<String> probes(List<Probe> probes, Declaration form, MeshSource source) {
    MeshSource coarse = coarse(source);
    if (probes.isEmpty() || isLarge(coarse)) {
      return List.of();
    }
    Layout layout = new Layout(MeshData.of(coarse), form);
    List<String> mistakes = new ArrayList<>();
    for (Probe probe : probes) {
      if (probe.isPoint(form.spaceDimension())) {
        new PointSearch(layout, probe.at())
            .hits(true).stream()
                .min(Comparator.comparingDouble(PointSearch.Hit::distance))
                .flatMap(hit -> probe.refusal(hit.distance(), hit.size()))
                .ifPresent(mistakes::add);
      }
    }
    return mistakes;
  }

  private static MeshSource coarse(MeshSource source) {
    return source instanceof RefinedMesh refined ? coarse(refined.coarse()) : source;
  }

  /** Returns a mesh with the grid's groups. Three blocks are the fewest that close a ring. */
  private static MeshData sample(Grid grid) {
    int[] counts = new int[grid.dimension()];
    Arrays.fill(counts, 3);
    return grid.withCounts(counts).mesh();
  }

  private static boolean isLarge(MeshSource source) {
    return source instanceof Grid grid && grid.cellCount() > MOST_CELLS;
  }

  private static String unknown(MeshSource coarse, MeshData named, String name) {
    return isLarge(coarse)
        ? Spelling.unknown("group", name, named.groups().stream().map(Group::name).toList())
        : GroupLookup.unknown(MeshData.of(coarse), name);
  }

  /** Groups of several dimensions may share a name, as a set of nodes and a surface often do. */
  private static boolean isAmbiguous(List<GroupData> found) {
    for (GroupData one : found) {
      for (GroupData other : found) {
        if (one.dimension() == other.dimension()
            && one.name().equalsIgnoreCase(other.name())
            && !one.name().equals(other.name())) {
          return true;
        }
      }
    }
    return false;
  }
}
