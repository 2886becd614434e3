package org.tesserafem.simulation.internal.domain;

import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.tesserafem.base.internal.WireReader;
import org.tesserafem.base.internal.WireWriter;
import org.tesserafem.cluster.internal.Communicator;

/** Collective calls on what is not a plain number. */
public final class Collectives {
  private Collectives() {}

  /** Returns every subdomain's texts, each once, in subdomain order. */
  public static List<String> union(Communicator communicator, Collection<String> own) {
    return unpack(
        communicator.combine(
            pack(new LinkedHashSet<>(own)),
            byte[].class,
            (low, high) -> {
              Set<String> both = new LinkedHashSet<>(unpack(low));
              both.addAll(unpack(high));
              return pack(both);
            }));
  }

  /** Returns the array that is least in dictionary order. */
  public static double[] least(Communicator communicator, double[] own) {
    return communicator.combine(
        own, double[].class, (low, high) -> Arrays.compare(low, high) <= 0 ? low : high);
  }

  private static byte[] pack(Set<String> texts) {
    WireWriter out = new WireWriter();
    out.putList(texts, out::putString);
    return out.toBytes();
  }

  private static List<String> unpack(byte[] bytes) {
    WireReader in = new WireReader(bytes);
    return in.getList(in::getString);
  }
}
