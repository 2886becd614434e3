package org.tesserafem.cluster.internal.net;

import java.net.Inet4Address;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.tesserafem.base.InputException;

/** An IPv4 address in digits, and a port. */
public record Endpoint(String host, int port) {
  /** Loopback, on a port that the system chooses. */
  public static final Endpoint LOOPBACK = new Endpoint("127.0.0.1", 0);

  /** Hazelcast's usual port. */
  public static final int DEFAULT_PORT = 5701;

  /** Reads {@code HOST:PORT,...}. A name stands for all of its addresses. */
  public static List<Endpoint> parseAll(String text) {
    Set<Endpoint> all = new LinkedHashSet<>();
    for (String item : text.split(",", -1)) {
      all.addAll(resolve(item.strip(), 1));
    }
    return List.copyOf(all);
  }

  /** Reads one {@code HOST:PORT} to listen on; port 0 lets the system choose. */
  public static Endpoint parseOwn(String text) {
    return resolve(text.strip(), 0).get(0);
  }

  /** Returns the addresses as a user would write them. */
  public static String list(List<Endpoint> addresses) {
    return addresses.stream().map(Endpoint::toString).collect(Collectors.joining(","));
  }

  private static List<Endpoint> resolve(String text, int lowestPort) {
    String[] parts = text.split(":", -1);
    int port = parts.length == 1 ? DEFAULT_PORT : port(parts[1]);
    if (parts.length > 2 || parts[0].isEmpty() || port < lowestPort || port > 65_535) {
      throw new InputException(
          "'" + text + "' is no address; write HOST:PORT with an IPv4 host, as in 10.0.0.7:5701");
    }
    List<Endpoint> found = new ArrayList<>();
    try {
      for (InetAddress address : InetAddress.getAllByName(parts[0])) {
        if (address.isAnyLocalAddress()) {
          throw new InputException(
              parts[0] + " names no machine; give the address by which the others reach it");
        }
        if (address instanceof Inet4Address) {
          found.add(new Endpoint(address.getHostAddress(), port));
        }
      }
    } catch (UnknownHostException e) {
      // Refused below.
    }
    if (found.isEmpty()) {
      throw new InputException("the host '" + parts[0] + "' has no IPv4 address; check its name");
    }
    return found;
  }

  private static int port(String text) {
    try {
      return Integer.parseInt(text);
    } catch (NumberFormatException e) {
      return -1;
    }
  }

  @Override
  public String toString() {
    return host + ":" + port;
  }
}
