package org.tesserafem.simulation.internal.checkpoint;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.tesserafem.base.InputException;
import org.tesserafem.base.internal.WireReader;
import org.tesserafem.base.internal.WireWriter;
import org.tesserafem.cluster.internal.Pace;
import org.tesserafem.simulation.internal.domain.Subdomain;

/** Saves and restores the state of one analysis. Every call is collective. */
public final class Checkpointer {
  private final Subdomain domain;
  private final Keeping keeping;
  private final List<String> vectors;
  private final Pace pace;

  /** Takes the names of the state's vectors. */
  public Checkpointer(Subdomain domain, Keeping keeping, Collection<String> vectors) {
    this.domain = domain;
    this.keeping = keeping;
    // Each is summed over the interfaces in turn, and a set's order may differ from member to
    // member.
    this.vectors = vectors.stream().sorted().toList();
    pace =
        new Pace(
            domain.communicator(),
            (long) Double.BYTES * (vectors.size() + 2) * domain.ownedUnknowns());
  }

  /** Returns the state that the members kept, or else that of the file, or null to start anew. */
  public @Nullable State restore() {
    byte[] kept = keeping.store().restore();
    State state = kept == null ? null : unpack(Saved.read(new WireReader(kept)));
    Saved resumed = keeping.resumed();
    if (state != null || resumed == null) {
      return state;
    }
    state = unpack(resumed);
    if (state == null) {
      throw new InputException(
          "the checkpoint was written for another mesh; put that mesh back, or run without"
              + " --resume");
    }
    return state;
  }

  private @Nullable State unpack(Saved saved) {
    Map<String, double[]> found = new KeyedVectors(domain).unpack(saved.parts(), vectors);
    return found == null ? null : new State(saved.time(), saved.numbers(), found);
  }

  /** Saves the state, if that is due. */
  public void offer(Supplier<State> state) {
    if (keeping.disk() != null || keeping.store().isKept()) {
      pace.offer(() -> save(state.get()));
    }
  }

  private void save(State state) {
    Saved saved =
        new Saved(
            state.time(), state.numbers(), List.of(new KeyedVectors(domain).pack(state.vectors())));
    Keeping.Disk disk = keeping.disk();
    if (disk != null) {
      int rank = domain.communicator().rank();
      disk.add(rank, rank == 0 ? saved : new Saved(saved.time(), Map.of(), saved.parts()));
    }
    if (keeping.store().isKept()) {
      WireWriter out = new WireWriter();
      saved.write(out);
      keeping.store().save(out.toBytes());
    }
  }
}
