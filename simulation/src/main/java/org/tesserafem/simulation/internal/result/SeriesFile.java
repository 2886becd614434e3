package org.tesserafem.simulation.internal.result;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.tesserafem.base.InputException;
import org.tesserafem.base.internal.AtomicFile;
import org.tesserafem.base.internal.Unfinished;
import org.tesserafem.mesh.internal.vtk.VtuFile;

/**
 * A ParaView series: a VTU file or {@link PieceFiles} per frame, written as the run goes, and an
 * index that is written last. Closing a series that was not finished removes its frames, but for
 * those that a checkpoint counts on.
 */
public final class SeriesFile implements AutoCloseable, Unfinished.Work {
  private static final String WHOLE = ".vtu";

  private final Path index;
  private final String stem;
  private final List<Frame> frames = new ArrayList<>();
  private volatile int kept;

  /** A frame that has been written, whole or in pieces. */
  public record Frame(double time, boolean piecewise) {}

  /** Removes an earlier series of this name, so that none of it passes for this one's. */
  public SeriesFile(Path index) {
    this(index, List.of());
  }

  /** Goes on after the frames of an earlier run, and removes the rest of that run's. */
  public SeriesFile(Path index, List<Frame> earlier) {
    this.index = index;
    String name = String.valueOf(index.getFileName());
    stem = name.endsWith(".pvd") ? name.substring(0, name.length() - 4) : name;
    for (Frame frame : earlier) {
      Path file = enter(frame);
      if (!Files.isRegularFile(file)) {
        throw new InputException(
            file
                + " is missing, and a resumed run does not write it again; put it back, or run"
                + " without --resume");
      }
    }
    kept = frames.size();
    PieceFiles.delete(index);
    int stale = kept;
    while (remove(stale)) {
      stale++;
    }
    Unfinished.begin(this);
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
    fields.write(enter(new Frame(time, false)));
  }

  /** Starts the next frame as pieces, which the caller adds and finishes. */
  public PieceFiles begin(double time) {
    return new PieceFiles(enter(new Frame(time, true)));
  }

  private Path enter(Frame frame) {
    frames.add(frame);
    return fileOf(frames.size() - 1);
  }

  private Path fileOf(int number) {
    return frame(number, frames.get(number).piecewise() ? PieceFiles.SUFFIX : WHOLE);
  }

  public List<Frame> frames() {
    return List.copyOf(frames);
  }

  /** Has the first so many frames outlast a run that does not finish. */
  public void keep(int count) {
    kept = count;
  }

  /** Writes the index, if there are any frames. */
  public void finish() {
    StringBuilder entries = new StringBuilder();
    for (int number = 0; number < frames.size(); number++) {
      String file = VtuFile.escape(String.valueOf(fileOf(number).getFileName()));
      entries.append(
          "    <DataSet timestep=\""
              + frames.get(number).time()
              + "\" part=\"0\" file=\""
              + file
              + "\"/>\n");
    }
    if (!frames.isEmpty()) {
      String text =
          "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"
              + "<VTKFile type=\"Collection\" version=\"0.1\">\n"
              + "  <Collection>\n"
              + entries
              + "  </Collection>\n</VTKFile>\n";
      AtomicFile.write(index, out -> out.write(text.getBytes(StandardCharsets.UTF_8)));
    }
    kept = frames.size();
  }

  @Override
  public void close() {
    abandon();
    Unfinished.end(this);
  }

  @Override
  public void abandon() {
    for (int number = kept; number < frames.size(); number++) {
      remove(number);
    }
  }
}
