package org.tesserafem.cluster.internal.members;

/**
 * Tells a frozen member from a busy one. A member that collects garbage or waits for a core may be
 * silent for long, but it uses processor time; a frozen one does not.
 *
 * <p>It counts its own ticks, not the clock, so a pause of the submitter or of the whole machine
 * counts against nobody.
 */
final class Watchdog {
  static final long TICK_MILLIS = 1000;
  static final int FROZEN_TICKS = 8;

  /** The patience with a member whose processor time can be read. */
  static final int LOCAL_PATIENCE = 600;

  private final int patience;

  private long lastFrames;
  private long lastProcessorTime;
  private int silent;
  private int frozen;

  /** Makes a watchdog that gives up after so many silent ticks in any case. */
  Watchdog(int patience) {
    this.patience = patience;
  }

  /**
   * Takes one tick's readings, and tells whether the member is lost.
   *
   * @param processorTime negative if the system does not tell
   */
  boolean isLost(long framesHeard, long processorTime) {
    silent = framesHeard == lastFrames ? silent + 1 : 0;
    boolean idle = processorTime >= 0 && processorTime == lastProcessorTime;
    frozen = silent > 0 && idle ? frozen + 1 : 0;
    lastFrames = framesHeard;
    lastProcessorTime = processorTime;
    return frozen >= FROZEN_TICKS || silent >= patience;
  }
}
