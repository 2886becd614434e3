package org.tesserafem.assembly.internal.batch;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tesserafem.assembly.internal.form.DeclaredParameter;
import org.tesserafem.assembly.internal.form.Scope;
import org.tesserafem.assembly.internal.form.Setting;
import org.tesserafem.assembly.internal.space.Interpolation;
import org.tesserafem.assembly.internal.space.Layout;
import org.tesserafem.base.internal.IntList;
import org.tesserafem.mesh.internal.CellBlock;
import org.tesserafem.mesh.internal.GroupData;
import org.tesserafem.mesh.internal.MeshData;

/** Sorts a piece's cells by the parameters that hold in them. A later region wins, key by key. */
public final class Zones {
  /**
   * One region entry.
   *
   * @param cells the cells that it covers; null for all
   */
  public record Region(boolean @Nullable [] cells, Map<String, Setting> settings) {}

  private final Layout layout;
  private final List<@Nullable Setting[]> settings = new ArrayList<>();
  private final int[] zoneOfCell;
  private final boolean[][] affine;
  private final List<CellRun> cellRuns = new ArrayList<>();

  public Zones(Layout layout, List<Region> regions) {
    this.layout = layout;
    MeshData mesh = layout.mesh();
    List<DeclaredParameter> parameters = layout.form().allParameters();
    @Nullable Setting[] defaults = new Setting[parameters.size()];
    for (DeclaredParameter parameter : parameters) {
      defaults[parameter.index()] = parameter.fallback();
    }
    settings.add(defaults);
    boolean uniform = true;
    for (Region region : regions) {
      uniform &= region.cells == null;
    }
    zoneOfCell = new int[uniform ? 0 : mesh.cellCount()];
    for (Region region : regions) {
      apply(region);
    }
    affine = new boolean[mesh.blocks().size()][];
    for (int block = 0; block < affine.length; block++) {
      CellBlock cells = mesh.blocks().get(block);
      affine[block] = AffineCells.find(mesh, cells, layout.geometry(block));
      addRuns(layout.form(), Map.of(), block, -1, Interpolation.range(cells.cellCount()), cellRuns);
    }
  }

  private void apply(Region region) {
    boolean[] cells = region.cells;
    if (cells == null) {
      settings.replaceAll(zone -> overlay(zone, layout.form(), region.settings));
      return;
    }
    int[] successor = new int[settings.size()];
    for (int cell = 0; cell < cells.length; cell++) {
      if (cells[cell]) {
        int zone = zoneOfCell[cell];
        if (successor[zone] == 0) {
          successor[zone] = settings.size();
          settings.add(overlay(settings.get(zone), layout.form(), region.settings));
        }
        zoneOfCell[cell] = successor[zone];
      }
    }
  }

  private static @Nullable Setting[] overlay(
      @Nullable Setting[] base, Scope scope, Map<String, Setting> given) {
    @Nullable Setting[] merged = base.clone();
    for (DeclaredParameter parameter : scope.parameters().values()) {
      merged[parameter.index()] = given.getOrDefault(parameter.key(), base[parameter.index()]);
    }
    return merged;
  }

  /** Returns runs that hold every cell once. */
  public List<CellRun> cellRuns() {
    return cellRuns;
  }

  /** Returns a run of just one cell of the mesh. */
  public CellRun runOf(int cell) {
    int block = layout.mesh().blockOf(cell);
    List<CellRun> runs = new ArrayList<>();
    int[] only = {cell - layout.mesh().blocks().get(block).firstCell()};
    addRuns(layout.form(), Map.of(), block, -1, only, runs);
    return runs.get(0);
  }

  /** Returns the runs of a boundary condition on a group of facets. */
  public List<CellRun> facetRuns(Scope condition, Map<String, Setting> given, GroupData facets) {
    MeshData mesh = layout.mesh();
    List<CellRun> runs = new ArrayList<>();
    for (int block = 0; block < affine.length; block++) {
      CellBlock cells = mesh.blocks().get(block);
      for (int facet = 0; facet < cells.type().shape().entityCount(mesh.dimension() - 1); facet++) {
        IntList chosen = new IntList();
        for (int k = 0; k < facets.size(); k++) {
          if (facets.entities()[k] == facet && mesh.blockOf(facets.members()[k]) == block) {
            chosen.add(facets.members()[k] - cells.firstCell());
          }
        }
        addRuns(condition, given, block, facet, chosen.toArray(), runs);
      }
    }
    return runs;
  }

  /** Returns the runs of a condition on the marked cells themselves. */
  public List<CellRun> surfaceRuns(Scope condition, Map<String, Setting> given, boolean[] cells) {
    List<CellRun> runs = new ArrayList<>();
    for (int block = 0; block < affine.length; block++) {
      CellBlock all = layout.mesh().blocks().get(block);
      IntList chosen = new IntList();
      for (int cell = 0; cell < all.cellCount(); cell++) {
        if (cells[all.firstCell() + cell]) {
          chosen.add(cell);
        }
      }
      addRuns(condition, given, block, -1, chosen.toArray(), runs);
    }
    return runs;
  }

  private void addRuns(
      Scope scope,
      Map<String, Setting> given,
      int block,
      int facet,
      int[] cells,
      List<CellRun> runs) {
    int[][] byKind = new int[2 * settings.size()][];
    boolean[] straight = affine[block];
    if (zoneOfCell.length == 0 && straight.length == 0) {
      byKind[1] = cells;
    } else {
      int first = layout.mesh().blocks().get(block).firstCell();
      int[] counts = new int[byKind.length];
      for (int cell : cells) {
        counts[kind(first, cell, straight)]++;
      }
      Arrays.setAll(byKind, kind -> new int[counts[kind]]);
      for (int k = cells.length - 1; k >= 0; k--) {
        int kind = kind(first, cells[k], straight);
        byKind[kind][--counts[kind]] = cells[k];
      }
    }
    for (int kind = 0; kind < byKind.length; kind++) {
      if (byKind[kind] != null && byKind[kind].length > 0) {
        int zone = kind / 2;
        runs.add(
            new CellRun(
                scope,
                overlay(settings.get(zone), scope, given),
                zone,
                block,
                kind % 2 == 1,
                facet,
                byKind[kind]));
      }
    }
  }

  private int kind(int firstCell, int cell, boolean[] straight) {
    int zone = zoneOfCell.length == 0 ? 0 : zoneOfCell[firstCell + cell];
    return 2 * zone + (straight.length == 0 || straight[cell] ? 1 : 0);
  }
}
