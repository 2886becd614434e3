package org.tesserafem.krylov.internal.solve;

import java.util.Arrays;
import org.tesserafem.base.internal.WireReader;
import org.tesserafem.base.internal.WireWriter;
import org.tesserafem.cluster.internal.Checkpoints;
import org.tesserafem.cluster.internal.Communicator;
import org.tesserafem.cluster.internal.Pace;

/** The iterate of one long solve, kept where it outlives a member. Any iterate is a fair guess. */
final class SavedIterate {
  private final Communicator communicator;
  private final Checkpoints store;
  private final Pace pace;
  private final double[] x;

  /** Tells this system from another of the same run, such as that of an earlier mesh. */
  private final int identity;

  private int earlier;

  /** Collective: sets x to the saved iterate, if there is one for this right-hand side. */
  SavedIterate(Communicator communicator, Checkpoints store, double[] b, double[] x) {
    this.communicator = communicator;
    this.store = store;
    this.x = x;
    identity = Arrays.hashCode(b);
    pace = new Pace(communicator, (long) Double.BYTES * x.length);
    byte[] saved = store.restore();
    if (saved != null) {
      restore(new WireReader(saved));
    }
  }

  private void restore(WireReader in) {
    if (!communicator.any(in.getInt() != identity || in.getInt() != x.length)) {
      earlier = in.getInt();
      System.arraycopy(in.getDoubles(), 0, x, 0, x.length);
    }
  }

  /** Returns the iterations that led to the restored iterate. */
  int earlierIterations() {
    return earlier;
  }

  /** Collective: saves if that is due, after {@code export} has put the iterate into x. */
  void offer(int iterations, Runnable export) {
    pace.offer(
        () -> {
          export.run();
          WireWriter out = new WireWriter();
          out.putInt(identity);
          out.putInt(x.length);
          out.putInt(earlier + iterations);
          out.putDoubles(x);
          store.save(out.toBytes());
        });
  }
}
