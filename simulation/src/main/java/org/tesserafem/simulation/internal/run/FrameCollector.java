package org.tesserafem.simulation.internal.run;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.tesserafem.mesh.MeshSource;
import org.tesserafem.simulation.internal.result.FieldPiece;
import org.tesserafem.simulation.internal.result.Frames;
import org.tesserafem.simulation.internal.result.NodalFields;
import org.tesserafem.simulation.internal.result.SeriesFile;

/** Joins the subdomains' pieces of each frame, and hands on the frames that are whole. */
final class FrameCollector implements Frames {
  private final MeshSource mesh;
  private final SeriesFile series;
  private final List<Deque<FieldPiece>> waiting = new ArrayList<>();

  FrameCollector(MeshSource mesh, int subdomains, SeriesFile series) {
    this.mesh = mesh;
    this.series = series;
    for (int rank = 0; rank < subdomains; rank++) {
      waiting.add(new ArrayDeque<>());
    }
  }

  @Override
  public synchronized void add(int subdomain, double time, FieldPiece piece) {
    waiting.get(subdomain).add(piece);
    if (waiting.stream().noneMatch(Deque::isEmpty)) {
      series.add(time, new NodalFields(mesh, waiting.stream().map(Deque::remove).toList()));
    }
  }
}
