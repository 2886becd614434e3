package org.tesserafem.partition.internal;

import java.util.List;
import java.util.Objects;
import org.tesserafem.base.InputException;
import org.tesserafem.base.internal.WireReader;
import org.tesserafem.base.internal.WireWriter;
import org.tesserafem.mesh.MeshSource;
import org.tesserafem.mesh.internal.Grid;
import org.tesserafem.mesh.internal.MeshData;

/**
 * A mesh cut into subdomains, none of them empty. It is immutable, and each subdomain's thread may
 * take its own piece at the same time.
 */
public final class Decomposition {
  /** The method that leaves the choice of partitioner to Tessera. */
  public static final String AUTO = "auto";

  /** Up to here a shorter interface does not pay for the time that it takes to find it. */
  private static final int FEW_SUBDOMAINS = 8;

  private final MeshSource source;
  private final int subdomains;
  private final String method;
  private final List<String> notes;
  private final Pieces pieces;

  private Decomposition(
      MeshSource source, int subdomains, String method, List<String> notes, Pieces pieces) {
    this.source = source;
    this.subdomains = subdomains;
    this.method = method;
    this.notes = notes;
    this.pieces = pieces;
  }

  /**
   * Partitions a mesh. A grid that the method can cut into boxes is not built.
   *
   * @param subdomains lowered to the count of cells if there are fewer
   * @param method {@link #AUTO} or a partitioner's name
   */
  public static Decomposition of(MeshSource source, int subdomains, String method) {
    if (subdomains < 1) {
      throw new InputException("the count of subdomains must be at least 1, but is " + subdomains);
    }
    boolean auto = method.equals(AUTO);
    Partitioner partitioner = Partitioner.named(auto ? "rcb" : method);
    MeshSource built = source instanceof Grid ? source : source.mesh();
    long cells = built instanceof Grid grid ? grid.cellCount() : built.mesh().cellCount();
    int count = (int) Math.min(subdomains, cells);
    List<String> notes = count == subdomains ? List.of() : List.of(lowered(subdomains, count));
    if (built instanceof Grid grid) {
      List<IndexBox> boxes = count == 1 ? List.of(IndexBox.of(grid)) : partitioner.cut(grid, count);
      if (!boxes.isEmpty()) {
        return new Decomposition(
            grid, count, partitioner.name(), notes, new GridPieces(grid, boxes));
      }
    }
    if (auto && count > FEW_SUBDOMAINS) {
      partitioner = Partitioner.named("multilevel");
    }
    MeshData mesh = MeshData.of(built);
    int[] parts = count == 1 ? new int[mesh.cellCount()] : partitioner.partition(mesh, count, null);
    return new Decomposition(
        mesh, count, partitioner.name(), notes, new ExtractedPieces(mesh, parts, count));
  }

  private static String lowered(int wanted, int cells) {
    String count = cells == 1 ? "1 subdomain" : cells + " subdomains";
    return "using " + count + " instead of " + wanted + ", as each needs at least one cell";
  }

  public int subdomains() {
    return subdomains;
  }

  /** Returns the name of the partitioner that was used. */
  public String method() {
    return method;
  }

  /** Returns what the user should know, a sentence each. */
  public List<String> notes() {
    return notes;
  }

  /** Extracts or generates a subdomain's piece, anew at each call. */
  public MeshPiece piece(int rank) {
    return pieces.piece(Objects.checkIndex(rank, subdomains));
  }

  /** Packs a subdomain's piece for another process; of a grid cut into boxes, only the recipe. */
  public byte[] encode(int rank) {
    WireWriter out = new WireWriter();
    out.putBoolean(pieces instanceof GridPieces);
    pieces.write(out, Objects.checkIndex(rank, subdomains));
    return out.toBytes();
  }

  /** Returns the piece that {@link #encode} packed, equal to {@link #piece}'s in every bit. */
  public static MeshPiece decode(byte[] bytes) {
    WireReader in = new WireReader(bytes);
    return in.getBoolean() ? GridPieces.read(in) : ExtractedPieces.read(in);
  }

  /** Returns the subdomain of each cell of the whole mesh. */
  public int[] cellParts() {
    return pieces.cellParts();
  }

  /** Measures the partition, for which it builds the whole mesh. */
  public PartitionQuality quality() {
    return PartitionQuality.of(MeshData.of(source), cellParts(), subdomains);
  }
}
