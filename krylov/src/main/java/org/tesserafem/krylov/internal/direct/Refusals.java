package org.tesserafem.krylov.internal.direct;

import org.jspecify.annotations.Nullable;
import org.tesserafem.base.InputException;
import org.tesserafem.base.internal.WireReader;
import org.tesserafem.base.internal.WireWriter;
import org.tesserafem.cluster.internal.Collectives;
import org.tesserafem.cluster.internal.Communicator;

/** Makes one subdomain's refusal to factor that of all. */
public final class Refusals {
  private Refusals() {}

  /**
   * Collective: if any subdomain has a refusal, throws that of the lowest on all.
   *
   * @param own null for none; a {@link SingularRow} in it counts the owned unknowns of one
   *     subdomain after another
   */
  public static void share(Communicator communicator, @Nullable InputException own) {
    byte[] first =
        communicator.combine(
            own == null ? new byte[0] : encode(own),
            byte[].class,
            (low, high) -> low.length > 0 ? low : high);
    if (first.length > 0) {
      WireReader in = new WireReader(first);
      throw in.getBoolean() ? SingularRow.readShared(in) : new InputException(in.getString());
    }
  }

  /** Collective: returns how many unknowns the lower subdomains own, given this one's count. */
  public static int rowsBefore(Communicator communicator, int owned) {
    return (int) Collectives.span(communicator, owned).before();
  }

  private static byte[] encode(InputException refusal) {
    WireWriter out = new WireWriter();
    if (refusal.getCause() instanceof SingularRow singular) {
      out.putBoolean(true);
      singular.write(out);
    } else {
      out.putBoolean(false);
      out.putString(String.valueOf(refusal.getMessage()));
    }
    return out.toBytes();
  }
}
