package org.tesserafem.krylov.internal.schur;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeSet;
import org.tesserafem.cluster.internal.Communicator;
import org.tesserafem.krylov.internal.system.Halo;

/**
 * A colour for each subdomain, which differs from those of its neighbours. Subdomains of one colour
 * can work at once, so a sweep takes as many rounds as there are colours.
 */
record Colouring(Map<Integer, Integer> colours) {
  /**
   * Collective: each subdomain waits for its lower neighbours' colours, and takes the lowest that
   * is free. It learns only those of its neighbours.
   */
  static Colouring of(Halo halo) {
    Communicator communicator = halo.communicator();
    int rank = communicator.rank();
    TreeSet<Integer> neighbours = new TreeSet<>();
    halo.sources().forEach(link -> neighbours.add(link.rank()));
    halo.readers().forEach(link -> neighbours.add(link.rank()));
    Map<Integer, Integer> colours = new HashMap<>();
    BitSet used = new BitSet();
    for (int lower : neighbours.headSet(rank)) {
      int colour = communicator.receive(lower, int[].class)[0];
      colours.put(lower, colour);
      used.set(colour);
    }
    int[] own = {used.nextClearBit(0)};
    colours.put(rank, own[0]);
    neighbours.forEach(neighbour -> communicator.send(neighbour, own));
    for (int higher : neighbours.tailSet(rank, false)) {
      colours.put(higher, communicator.receive(higher, int[].class)[0]);
    }
    return new Colouring(colours);
  }

  /** Returns the colour of this subdomain or of a neighbour. */
  int colourOf(int rank) {
    return Objects.requireNonNull(colours.get(rank));
  }

  /** Returns the links to subdomains whose turn is before that subdomain's, or those after it. */
  List<Halo.Link> select(List<Halo.Link> links, int rank, boolean before) {
    List<Halo.Link> selected = new ArrayList<>();
    for (Halo.Link link : links) {
      if ((colourOf(link.rank()) < colourOf(rank)) == before) {
        selected.add(link);
      }
    }
    return selected;
  }
}
