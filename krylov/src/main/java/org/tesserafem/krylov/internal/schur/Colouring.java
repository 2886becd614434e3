package org.tesserafem.krylov.internal.schur;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.tesserafem.krylov.internal.system.Collectives;
import org.tesserafem.krylov.internal.system.Halo;

/**
 * A colour for each subdomain, which differs from those of its neighbours. Subdomains of one colour
 * can work at once, so a sweep takes as many rounds as there are colours.
 */
record Colouring(int[] colours) {

  /** Collective: gives each subdomain in turn the lowest colour that is free. */
  static Colouring of(Halo halo) {
    int rank = halo.communicator().rank();
    BitSet neighbours = new BitSet();
    halo.sources().forEach(link -> neighbours.set(link.rank()));
    halo.readers().forEach(link -> neighbours.set(link.rank()));
    neighbours.set(rank);
    // Each subdomain's list holds its lower neighbours, and ends with itself.
    int[] lists =
        Collectives.concatenate(
            halo.communicator(), neighbours.get(0, rank + 1).stream().toArray());
    int[] colours = new int[halo.communicator().size()];
    BitSet used = new BitSet();
    int current = 0;
    for (int listed : lists) {
      if (listed == current) {
        colours[current++] = used.nextClearBit(0);
        used.clear();
      } else {
        used.set(colours[listed]);
      }
    }
    return new Colouring(colours);
  }

  /** Returns the links to subdomains whose turn is before that subdomain's, or those after it. */
  List<Halo.Link> select(List<Halo.Link> links, int rank, boolean before) {
    List<Halo.Link> selected = new ArrayList<>();
    for (Halo.Link link : links) {
      if ((colours[link.rank()] < colours[rank]) == before) {
        selected.add(link);
      }
    }
    return selected;
  }
}
