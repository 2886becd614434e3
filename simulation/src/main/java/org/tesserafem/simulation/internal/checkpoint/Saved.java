package org.tesserafem.simulation.internal.checkpoint;

import java.util.List;
import java.util.Map;
import org.tesserafem.base.internal.WireReader;
import org.tesserafem.base.internal.WireWriter;

/**
 * A state, or some of it, in the form in which it is stored and sent.
 *
 * @param parts each is one subdomain's vectors, as {@link KeyedVectors} packs them
 */
public record Saved(double time, Map<String, double[]> numbers, List<byte[]> parts) {
  public void write(WireWriter out) {
    out.putDouble(time);
    out.putMap(numbers, out::putDoubles);
    out.putList(parts, out::putBytes);
  }

  public static Saved read(WireReader in) {
    return new Saved(in.getDouble(), in.getMap(in::getDoubles), in.getList(in::getBytes));
  }
}
