package org.tesserafem.krylov.internal.system;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.tesserafem.cluster.internal.Communicator;

/** Collective calls on small lists. */
public final class Collectives {
  private Collectives() {}

  /** Collective: returns every subdomain's numbers in subdomain order; not to be changed. */
  public static int[] concatenate(Communicator communicator, int[] own) {
    return communicator.combine(
        own,
        int[].class,
        (low, high) -> {
          int[] both = Arrays.copyOf(low, low.length + high.length);
          System.arraycopy(high, 0, both, low.length, high.length);
          return both;
        });
  }

  /** Collective: returns the text of the lowest subdomain whose text is not empty. */
  public static String firstText(Communicator communicator, String own) {
    byte[] first =
        communicator.combine(
            own.getBytes(StandardCharsets.UTF_8),
            byte[].class,
            (low, high) -> low.length > 0 ? low : high);
    return new String(first, StandardCharsets.UTF_8);
  }
}
