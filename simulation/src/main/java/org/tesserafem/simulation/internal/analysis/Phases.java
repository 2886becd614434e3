package org.tesserafem.simulation.internal.analysis;

import java.util.LinkedHashMap;
import java.util.Map;
import org.tesserafem.cluster.internal.Communicator;
import org.tesserafem.krylov.internal.solve.Monitor;
import org.tesserafem.simulation.internal.result.Progress;

/** Times the phases of a subdomain's work, and tells the user of them and of the solver. */
public final class Phases implements Monitor {
  private final Communicator communicator;
  private final Progress progress;
  private final Map<String, Double> seconds = new LinkedHashMap<>();
  private String current = "partition";
  private long since = System.nanoTime();

  /** Starts in the phase "partition". Only the first subdomain reports. */
  public Phases(Communicator communicator, Progress progress) {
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
    progress.note(message);
  }
}
