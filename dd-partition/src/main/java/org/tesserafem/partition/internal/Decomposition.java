package org.tesserafem.partition.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.tesserafem.base.InputException;
import org.tesserafem.base.internal.WireReader;
import org.tesserafem.base.internal.WireWriter;
import org.tesserafem.mesh.MeshSource;
import org.tesserafem.mesh.internal.Grid;
import org.tesserafem.mesh.internal.MeshData;
import org.tesserafem.mesh.internal.refine.MeshOutline;
import org.tesserafem.mesh.internal.refine.Patch;
import org.tesserafem.mesh.internal.refine.RefinedMesh;

/**
 * A mesh cut into subdomains, none of them empty. It is immutable, and each subdomain's thread may
 * take its own piece at the same time.
 */
public final class Decomposition {
  /** The method that leaves the choice of partitioner to Tessera. */
  public static final String AUTO = "auto";

  /** Up to here a shorter interface does not pay for the time that it takes to find it. */
  private static final int FEW_SUBDOMAINS = 8;

  /** With this many cells a subdomain, one more costs 3% of balance. */
  private static final int ENOUGH_CELLS = 32;

  private final MeshSource source;
  private final int subdomains;
  private final List<String> notes;
  private final Cut cut;
  private final @Nullable Hierarchy hierarchy;

  private record Cut(String method, Pieces pieces) {}

  /**
   * Partitions.
   *
   * @param chosen null for {@link #AUTO}
   */
  private Decomposition(
      MeshSource source,
      int wanted,
      @Nullable Partitioner chosen,
      int @Nullable [] weights,
      boolean withHierarchy) {
    if (wanted < 1) {
      throw new InputException("the count of subdomains must be at least 1, but is " + wanted);
    }
    this.source = source;
    MeshSource coarse = source instanceof RefinedMesh refined ? refined.coarse() : source;
    int levels = source instanceof RefinedMesh refined ? refined.levels() : 0;
    long coarseCells = MeshOutline.of(coarse).cells();
    if (weights != null && weights.length != coarseCells) {
      throw new IllegalArgumentException(weights.length + " weights for " + coarseCells + " cells");
    }
    boolean coarseOnly = levels == 0 || withHierarchy || weights != null;
    subdomains = (int) Math.min(wanted, coarseOnly ? coarseCells : MeshOutline.of(source).cells());
    notes = subdomains == wanted ? List.of() : List.of(lowered(wanted, levels > 0 && coarseOnly));
    long enough = coarseOnly || subdomains == 1 ? 0 : (long) ENOUGH_CELLS * subdomains;
    Cut ofGrid =
        coarse instanceof Grid grid && weights == null
            ? cutGrid(grid, levels, chosen, enough)
            : null;
    cut = ofGrid != null ? ofGrid : cutCells(chosen, weights, enough);
    hierarchy =
        withHierarchy ? new Hierarchy(MeshData.of(coarse), cut.pieces.cellParts(), levels) : null;
  }

  /**
   * Partitions a mesh. A refined one is partitioned at its coarsest level that has enough cells. A
   * grid is not built, unless a method is named that cannot cut it into boxes.
   *
   * @param subdomains lowered to the count of cells if there are fewer
   * @param method {@link #AUTO} or a partitioner's name
   */
  public static Decomposition of(MeshSource source, int subdomains, String method) {
    return of(source, subdomains, method, null, false);
  }

  /**
   * Partitions a mesh. With weights or the hierarchy, subdomains are unions of unrefined cells.
   *
   * @param cellWeights of the unrefined cells, as {@link Partitioner#partition} takes them
   * @param hierarchy whether each piece comes with its {@link Hierarchy}
   */
  public static Decomposition of(
      MeshSource source,
      int subdomains,
      String method,
      int @Nullable [] cellWeights,
      boolean hierarchy) {
    Partitioner chosen = method.equals(AUTO) ? null : Partitioner.named(method);
    return new Decomposition(source, subdomains, chosen, cellWeights, hierarchy);
  }

  /** Does the same without weights, by a method with settings of its own, or by none for auto. */
  public static Decomposition of(
      MeshSource source, int subdomains, @Nullable Partitioner method, boolean hierarchy) {
    return new Decomposition(source, subdomains, method, null, hierarchy);
  }

  /** Returns what {@link #AUTO} stands for on a mesh that is no grid. */
  public static Partitioner suited(int subdomains) {
    return Partitioner.named(subdomains > FEW_SUBDOMAINS ? "multilevel" : "rcb");
  }

  /** Cuts a grid without building it, if the method can. */
  private @Nullable Cut cutGrid(Grid grid, int levels, @Nullable Partitioner chosen, long enough) {
    if (subdomains > grid.cellCount()) {
      return null;
    }
    Partitioner method = chosen == null ? Partitioner.named("rcb") : chosen;
    List<IndexBox> boxes =
        subdomains == 1 ? List.of(IndexBox.of(grid)) : method.cut(grid, subdomains);
    if (boxes.isEmpty()) {
      return chosen == null && grid.cellCount() >= enough
          ? new Cut(method.name(), new RegionPieces(grid, levels, SteppedCuts.of(grid, subdomains)))
          : null;
    }
    if (levels == 0) {
      return new Cut(method.name(), new GridPieces(grid, boxes));
    }
    List<CellBox> regions = new ArrayList<>();
    for (IndexBox box : boxes) {
      regions.add(CellBox.of(regions.size(), box, grid));
    }
    return new Cut(method.name(), new RegionPieces(grid, levels, regions));
  }

  private Cut cutCells(@Nullable Partitioner chosen, int @Nullable [] weights, long enough) {
    Partitioner method = chosen != null ? chosen : suited(subdomains);
    Patch patch = source instanceof RefinedMesh refined ? Patch.of(refined) : null;
    while (patch != null && patch.levelsLeft() > 0 && patch.mesh().cellCount() < enough) {
      patch = patch.refined();
    }
    MeshData mesh = patch == null ? MeshData.of(source) : patch.mesh();
    int[] parts =
        subdomains == 1 ? new int[mesh.cellCount()] : method.partition(mesh, subdomains, weights);
    return new Cut(
        method.name(),
        patch == null || patch.levelsLeft() == 0
            ? new ExtractedPieces(mesh, parts, subdomains)
            : new RefinedPieces(patch.withParts(parts)));
  }

  private String lowered(int wanted, boolean unrefined) {
    String count = subdomains == 1 ? "1 subdomain" : subdomains + " subdomains";
    return "using "
        + count
        + " instead of "
        + wanted
        + ", as each needs at least one cell"
        + (unrefined ? " of the unrefined mesh" : "");
  }

  public int subdomains() {
    return subdomains;
  }

  /** Returns the name of the partitioner that was used. */
  public String method() {
    return cut.method;
  }

  /** Returns what the user should know, a sentence each. */
  public List<String> notes() {
    return notes;
  }

  /** Extracts, generates or refines a subdomain's piece, anew at each call. */
  public MeshPiece piece(int rank) {
    return cut.pieces.piece(Objects.checkIndex(rank, subdomains)).with(hierarchy);
  }

  /**
   * Packs a subdomain's piece for another process: of a grid only the recipe, and of a refined mesh
   * only the coarse cells.
   */
  public byte[] encode(int rank) {
    WireWriter out = new WireWriter();
    cut.pieces.write(out, Objects.checkIndex(rank, subdomains));
    out.putBoolean(hierarchy != null);
    if (hierarchy != null) {
      hierarchy.write(out);
    }
    return out.toBytes();
  }

  /** Returns the piece that {@link #encode} packed, equal to {@link #piece}'s in every bit. */
  public static MeshPiece decode(byte[] bytes) {
    WireReader in = new WireReader(bytes);
    return Pieces.read(in).with(in.getBoolean() ? Hierarchy.read(in) : null);
  }

  /** Returns the subdomain of each cell of the whole mesh. */
  public int[] cellParts() {
    int[] coarse = cut.pieces.cellParts();
    int[] parts = new int[Math.toIntExact(MeshOutline.of(source).cells())];
    int descendants = parts.length / coarse.length;
    for (int cell = 0; cell < parts.length; cell++) {
      parts[cell] = coarse[cell / descendants];
    }
    return parts;
  }

  /** Measures the partition, for which it builds the whole mesh. */
  public PartitionQuality quality() {
    return PartitionQuality.of(MeshData.of(source), cellParts(), subdomains);
  }
}
