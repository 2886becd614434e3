package org.tesserafem.simulation.internal.result;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.tesserafem.base.InputException;
import org.tesserafem.base.internal.AtomicFile;
import org.tesserafem.mesh.internal.vtk.VtuFile;

/**
 * A ParaView series: a VTU file per frame, written as the run goes, and an index that is written
 * last. Closing a series that was not finished removes its frames.
 */
public final class SeriesFile implements AutoCloseable {
  private final Path index;
  private final String stem;
  private final List<Path> frames = new ArrayList<>();
  private final StringBuilder entries = new StringBuilder();
  private boolean finished;

  /** Removes an earlier series of this name, so that none of it passes for this one's. */
  public SeriesFile(Path index) {
    this.index = index;
    String name = String.valueOf(index.getFileName());
    stem = name.endsWith(".pvd") ? name.substring(0, name.length() - 4) : name;
    delete(index);
    int stale = 0;
    while (delete(frame(stale))) {
      stale++;
    }
  }

  private Path frame(int number) {
    String digits = Integer.toString(number);
    return index.resolveSibling(
        stem + "_" + "0".repeat(Math.max(0, 4 - digits.length())) + digits + ".vtu");
  }

  private static boolean delete(Path file) {
    try {
      return Files.deleteIfExists(file);
    } catch (IOException e) {
      throw new InputException(
          "cannot remove " + file + "; remove it, or choose another folder", e);
    }
  }

  public void add(double time, NodalFields fields) {
    Path file = frame(frames.size());
    fields.write(file);
    frames.add(file);
    entries.append(
        "    <DataSet timestep=\""
            + time
            + "\" part=\"0\" file=\""
            + VtuFile.escape(String.valueOf(file.getFileName()))
            + "\"/>\n");
  }

  /** Writes the index, if there are any frames. */
  public void finish() {
    if (!frames.isEmpty()) {
      String text =
          "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"
              + "<VTKFile type=\"Collection\" version=\"0.1\">\n"
              + "  <Collection>\n"
              + entries
              + "  </Collection>\n</VTKFile>\n";
      AtomicFile.write(index, out -> out.write(text.getBytes(StandardCharsets.UTF_8)));
    }
    finished = true;
  }

  @Override
  public void close() {
    if (!finished) {
      frames.forEach(SeriesFile::delete);
    }
  }
}
