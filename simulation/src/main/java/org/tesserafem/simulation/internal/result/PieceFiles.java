package org.tesserafem.simulation.internal.result;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.tesserafem.base.InputException;
import org.tesserafem.base.internal.Unfinished;
import org.tesserafem.mesh.internal.vtk.VtuFile;

/**
 * A result in pieces: {@code NAME_pieces/SUBDOMAIN_SLICE.vtu}, each written as it comes, and the
 * index {@code NAME.pvtu}, which is written last. Closing it unfinished removes the pieces.
 */
public final class PieceFiles implements AutoCloseable, Unfinished.Work {
  static final String SUFFIX = ".pvtu";

  private final Path index;
  private final Path folder;

  /** By subdomain and slice, so that the index does not depend on the order of arrival. */
  private final Map<Long, String> sources = new TreeMap<>();

  private String arrays = "";
  private volatile boolean finished;

  /** Removes an earlier result of this name, so that none of it passes for this one's. */
  public PieceFiles(Path index) {
    this.index = index;
    folder = folderOf(index);
    remove(index);
    Unfinished.begin(this);
  }

  private static Path folderOf(Path index) {
    String name = String.valueOf(index.getFileName());
    return index.resolveSibling(name.substring(0, name.length() - SUFFIX.length()) + "_pieces");
  }

  /** Removes an index and its pieces, but no other file, and tells whether there were any. */
  public static boolean remove(Path index) {
    boolean found = delete(index);
    Path folder = folderOf(index);
    if (!Files.isDirectory(folder)) {
      return found;
    }
    boolean others = Files.isSymbolicLink(folder);
    try (DirectoryStream<Path> files = Files.newDirectoryStream(folder)) {
      for (Path file : files) {
        // The first form is a piece, and the second what a run that was killed had half written.
        if (String.valueOf(file.getFileName())
            .matches("\\d+_\\d+\\.vtu|\\.\\d+_\\d+\\.vtu\\.\\d+")) {
          delete(file);
        } else {
          others = true;
        }
      }
    } catch (IOException e) {
      throw stuck(folder, e);
    }
    if (!others) {
      delete(folder);
    }
    return true;
  }

  /** Removes a file, and tells whether there was one. */
  public static boolean delete(Path file) {
    try {
      return Files.deleteIfExists(file);
    } catch (IOException e) {
      throw stuck(file, e);
    }
  }

  private static InputException stuck(Path file, IOException cause) {
    return new InputException(
        "cannot remove " + file + "; remove it, or choose another folder", cause);
  }

  /** Writes a piece, over the one of the same subdomain and slice if there is one. */
  public void add(FieldPiece piece, int slice) {
    try {
      synchronized (Unfinished.LOCK) {
        Unfinished.refuseIfEnding();
        if (!Files.isDirectory(folder)) {
          Files.createDirectory(folder);
        }
      }
    } catch (IOException e) {
      throw new InputException(
          "cannot make the folder " + folder + "; check the path, and that no file has that name",
          e);
    }
    String name = piece.subdomain() + "_" + slice + ".vtu";
    VtuFile vtu = new NodalFields(List.of(piece)).toVtu().asPiece();
    vtu.write(folder.resolve(name));
    arrays = vtu.declarations();
    sources.put(((long) piece.subdomain() << 32) | slice, folder.getFileName() + "/" + name);
  }

  /** Writes the index, if there are any pieces. */
  public void finish() {
    if (!sources.isEmpty()) {
      VtuFile.writeIndex(index, arrays, sources.values());
    }
    finished = true;
    Unfinished.end(this);
  }

  @Override
  public void close() {
    abandon();
    Unfinished.end(this);
  }

  @Override
  public void abandon() {
    if (!finished) {
      remove(index);
    }
  }
}
