package org.tesserafem.cluster.internal;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.tesserafem.base.internal.IntList;
import org.tesserafem.base.internal.WireReader;
import org.tesserafem.base.internal.WireWriter;

/**
 * Collective calls on what is not a plain number. Among P subdomains each takes about log P rounds,
 * and only {@link #concatenate} has messages that grow with P.
 */
public final class Collectives {
  private Collectives() {}

  /** Where a subdomain's items stand, if all are numbered in subdomain order. */
  public record Span(long before, long total) {}

  /** Returns every subdomain's numbers in subdomain order; not to be changed. */
  public static int[] concatenate(Communicator communicator, int[] own) {
    return communicator.combine(own, int[].class, Collectives::joined);
  }

  /** Returns the text of the lowest subdomain whose text is not empty. */
  public static String firstText(Communicator communicator, String own) {
    byte[] first =
        communicator.combine(
            own.getBytes(StandardCharsets.UTF_8),
            byte[].class,
            (low, high) -> low.length > 0 ? low : high);
    return new String(first, StandardCharsets.UTF_8);
  }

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

  /** Places this subdomain's count of items among those of all. */
  public static Span span(Communicator communicator, long count) {
    return span(communicator, count, communicator.size());
  }

  /** Does the same within each run of {@code group} subdomains, of which the last may be short. */
  public static Span span(Communicator communicator, long count, int group) {
    communicator.countReduction();
    int rank = communicator.rank();
    int first = rank / group * group;
    int end = Math.min(communicator.size(), first + group);
    long upTo = count;
    long from = count;
    for (int step = 1; step < end - first; step <<= 1) {
      boolean below = rank - step >= first;
      boolean above = rank + step < end;
      if (above) {
        communicator.pass(rank + step, new long[] {upTo});
      }
      if (below) {
        communicator.pass(rank - step, new long[] {from});
        upTo += communicator.take(rank - step, long[].class)[0];
      }
      if (above) {
        from += communicator.take(rank + step, long[].class)[0];
      }
    }
    return new Span(upTo - count, upTo + from - count);
  }

  /**
   * Returns, ascending, the subdomains that have this one among their targets. Each notice travels
   * round the ring of subdomains in hops of 1, 2, 4 and so on, as the bits of its distance say
   * (Bruck et al., 1997).
   */
  public static int[] senders(Communicator communicator, int[] targets) {
    communicator.countReduction();
    int[] held = new int[2 * targets.length];
    for (int k = 0; k < targets.length; k++) {
      held[2 * k] = communicator.rank();
      held[2 * k + 1] = targets[k];
    }
    for (int hop = 1; hop < communicator.size(); hop <<= 1) {
      IntList staying = new IntList();
      IntList leaving = new IntList();
      for (int k = 0; k < held.length; k += 2) {
        IntList list = takesHop(communicator, held[k + 1], hop) ? leaving : staying;
        list.add(held[k]);
        list.add(held[k + 1]);
      }
      communicator.pass(along(communicator, hop), leaving.toArray());
      held = joined(staying.toArray(), communicator.take(along(communicator, -hop), int[].class));
    }
    int[] senders = new int[held.length / 2];
    for (int k = 0; k < senders.length; k++) {
      senders[k] = held[2 * k];
    }
    Arrays.sort(senders);
    return senders;
  }

  /**
   * Lowers entries of any subdomain's table to the values offered, and returns what they are once
   * all offers are in. These travel as in {@link #senders}, and offers for one entry merge where
   * they meet, so its holder is not flooded.
   *
   * @param offers by key, which is a subdomain times 2^32 plus a place in its table
   * @param table this subdomain's
   */
  public static Map<Long, Long> lower(
      Communicator communicator, Map<Long, Long> offers, long[] table) {
    communicator.countReduction();
    return lower(communicator, offers, table, 1);
  }

  private static Map<Long, Long> lower(
      Communicator communicator, Map<Long, Long> offers, long[] table, int hop) {
    Map<Long, Long> staying = new TreeMap<>();
    if (hop >= communicator.size()) {
      for (Map.Entry<Long, Long> offer : offers.entrySet()) {
        int place = offer.getKey().intValue();
        table[place] = Math.min(table[place], offer.getValue());
        staying.put(offer.getKey(), table[place]);
      }
      return staying;
    }
    long[] leaving = new long[2 * offers.size()];
    int length = 0;
    for (Map.Entry<Long, Long> offer : offers.entrySet()) {
      if (takesHop(communicator, (int) (offer.getKey() >> 32), hop)) {
        leaving[length++] = offer.getKey();
        leaving[length++] = offer.getValue();
      } else {
        staying.put(offer.getKey(), offer.getValue());
      }
    }
    communicator.pass(along(communicator, hop), Arrays.copyOf(leaving, length));
    long[] arrived = communicator.take(along(communicator, -hop), long[].class);
    for (int k = 0; k < arrived.length; k += 2) {
      staying.merge(arrived[k], arrived[k + 1], Math::min);
    }
    Map<Long, Long> answers = lower(communicator, staying, table, 2 * hop);
    long[] replies = new long[arrived.length / 2];
    for (int k = 0; k < replies.length; k++) {
      replies[k] = Objects.requireNonNull(answers.get(arrived[2 * k]));
    }
    communicator.pass(along(communicator, -hop), replies);
    long[] returned = communicator.take(along(communicator, hop), long[].class);
    for (int k = 0; k < returned.length; k++) {
      answers.put(leaving[2 * k], returned[k]);
    }
    answers.keySet().retainAll(offers.keySet());
    return answers;
  }

  private static boolean takesHop(Communicator communicator, int target, int hop) {
    return (Math.floorMod(target - communicator.rank(), communicator.size()) & hop) != 0;
  }

  private static int along(Communicator communicator, int hop) {
    return Math.floorMod(communicator.rank() + hop, communicator.size());
  }

  private static int[] joined(int[] first, int[] second) {
    int[] both = Arrays.copyOf(first, first.length + second.length);
    System.arraycopy(second, 0, both, first.length, second.length);
    return both;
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
