package org.tesserafem.simulation.internal.result;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.tesserafem.base.internal.AtomicFile;
import org.tesserafem.mesh.internal.vtk.VtuFile;

/**
 * A ParaView series: a VTU file or {@link PieceFiles} per frame, written as the run goes, and an
 * index that is written last. Closing a series that was not finished removes its frames.
 */
public final class SeriesFile implements AutoCloseable {
  private static final String WHOLE = ".vtu";

  private final Path index;
  private final String stem;
  private final StringBuilder entries = new StringBuilder();
  private int frames;
  private boolean finished;

  /** Removes an earlier series of this name, so that none of it passes for this one's. */
  public SeriesFile(Path index) {
    this.index = index;
    String name = String.valueOf(index.getFileName());
    stem = name.endsWith(".pvd") ? name.substring(0, name.length() - 4) : name;
    PieceFiles.delete(index);
    int stale = 0;
    while (remove(stale)) {
      stale++;
    }
  }

  private Path frame(int number, String suffix) {
    String digits = Integer.toString(number);
    return index.resolveSibling(
        stem + "_" + "0".repeat(Math.max(0, 4 - digits.length())) + digits + suffix);
  }

  private boolean remove(int number) {
    boolean whole = PieceFiles.delete(frame(number, WHOLE));
    return PieceFiles.remove(frame(number, PieceFiles.SUFFIX)) || whole;
  }

  public void add(double time, NodalFields fields) {
    Path file = frame(frames, WHOLE);
    fields.write(file);
    enter(time, file);
  }

  /** Starts the next frame as pieces, which the caller adds and finishes. */
  public PieceFiles begin(double time) {
    Path file = frame(frames, PieceFiles.SUFFIX);
    enter(time, file);
    return new PieceFiles(file);
  }

  private void enter(double time, Path file) {
    frames++;
    entries.append(
        "    <DataSet timestep=\""
            + time
            + "\" part=\"0\" file=\""
            + VtuFile.escape(String.valueOf(file.getFileName()))
            + "\"/>\n");
  }

  /** Writes the index, if there are any frames. */
  public void finish() {
    if (frames > 0) {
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
    for (int number = 0; !finished && number < frames; number++) {
      remove(number);
    }
  }
}
