package org.tesserafem.simulation.internal.analysis;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tesserafem.cluster.internal.Communicator;
import org.tesserafem.krylov.internal.solve.Monitor;
import org.tesserafem.simulation.internal.checkpoint.Keeping;
import org.tesserafem.simulation.internal.result.FieldPiece;
import org.tesserafem.simulation.internal.result.Frames;
import org.tesserafem.simulation.internal.result.Progress;

/** Times the phases of a subdomain's work, and tells the user of them and of the solver. */
public final class Phases implements Monitor {
  private final Communicator communicator;
  private final Progress progress;
  private final @Nullable Frames frames;
  private final Keeping keeping;
  private final Set<String> noted = new HashSet<>();
  private final Map<String, Double> seconds = new LinkedHashMap<>();
  private boolean muted;
  private String current = "partition";
  private long since = System.nanoTime();

  /**
   * Starts in the phase "partition". Only the first subdomain reports; all give frames, if wanted.
   */
  public Phases(
      Communicator communicator, Progress progress, @Nullable Frames frames, Keeping keeping) {
    this.keeping = keeping;
    this.frames = frames;
    this.communicator = communicator;
    this.progress = communicator.rank() == 0 ? progress : Progress.NONE;
  }

  /** Collective: ends the current phase once all subdomains have. */
  public void enter(String phase) {
    stop();
    if (!seconds.containsKey(phase)) {
      progress.phase(phase);
    }
    current = phase;
  }

  /** Collective: returns the seconds of each phase so far. */
  public Map<String, Double> stop() {
    communicator.barrier();
    long now = System.nanoTime();
    seconds.put(current, seconds.getOrDefault(current, 0.0) + (now - since) / 1e9);
    since = now;
    return seconds;
  }

  @Override
  public void iteration(int count, double relativeResidual) {
    progress.iteration(count, relativeResidual);
  }

  @Override
  public void note(String message) {
    if (!muted && noted.add(message)) {
      progress.note(message);
    }
  }

  /** Stops passing on the solver's notes. */
  public void muteNotes() {
    muted = true;
  }

  Keeping keeping() {
    return keeping;
  }

  void step(int done, int all) {
    progress.step(done, all);
  }

  boolean wantsFrames() {
    return frames != null;
  }

  void frame(double time, FieldPiece piece) {
    Objects.requireNonNull(frames).add(communicator.rank(), time, piece);
  }
}
