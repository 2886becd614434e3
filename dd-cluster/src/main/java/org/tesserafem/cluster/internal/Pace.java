package org.tesserafem.cluster.internal;

/**
 * Tells the subdomains, all at the same point, when to save. It waits {@value #RATIO} times as long
 * as saving took, which keeps the cost under 5%, and a long run saves less often still. The system
 * property {@code tessera.checkpoint.seconds} fixes the interval instead.
 */
public final class Pace {
  private static final int RATIO = 25;
  private static final double SHORTEST = 2;
  private static final double LONG_RUN = 60;

  /** Before anything was saved: the time to load the code, and a slow disk or network. */
  private static final double FIRST_SECONDS = 0.1;

  private static final double BYTES_PER_SECOND = 100e6;

  /** The clocks are compared about this often, as each comparison is a reduction. */
  private static final double LOOK_SECONDS = 0.2;

  private final Communicator communicator;
  private final double fixed =
      Double.parseDouble(System.getProperty("tessera.checkpoint.seconds", "-1"));
  private final long start = System.nanoTime();
  private double cost;
  private double lastSave;
  private double lastLook;
  private long stride = 1;
  private long calls;

  /** Starts the clock, for a state of about so many bytes on this subdomain. */
  public Pace(Communicator communicator, long bytes) {
    this.communicator = communicator;
    cost = FIRST_SECONDS + bytes / BYTES_PER_SECOND;
  }

  /** Collective: runs the saving if it is due. Its messages are left out of the traffic. */
  public void offer(Runnable save) {
    if (++calls >= stride) {
      communicator.uncounted(() -> look(save));
    }
  }

  private void look(Runnable save) {
    double[] agreed = {seconds(), cost, lastSave, fixed};
    communicator.max(agreed);
    double now = agreed[0];
    double interval =
        agreed[3] >= 0
            ? agreed[3]
            : Math.max(RATIO * agreed[1], Math.max(SHORTEST, Math.min(LONG_RUN, now / 10)));
    double perCall = (now - lastLook) / calls;
    stride =
        (long)
            Math.max(
                1, Math.min(2.0 * stride, Math.min(LOOK_SECONDS, interval) / (perCall + 1e-9)));
    lastLook = now;
    calls = 0;
    if (now - agreed[2] >= interval) {
      double before = seconds();
      save.run();
      lastSave = seconds();
      cost = lastSave - before;
    }
  }

  private double seconds() {
    return (System.nanoTime() - start) / 1e9;
  }
}
