package org.tesserafem.cluster.internal.net;

import java.util.UUID;
import org.tesserafem.base.internal.WireReader;
import org.tesserafem.base.internal.WireWriter;

/** A member that runs subdomains. One that has left and come back is another peer. */
public record Peer(UUID id, Endpoint address, int cores) {
  public void write(WireWriter out) {
    out.putString(id.toString());
    out.putString(address.host());
    out.putInt(address.port());
    out.putInt(cores);
  }

  public static Peer read(WireReader in) {
    return new Peer(
        UUID.fromString(in.getString()), new Endpoint(in.getString(), in.getInt()), in.getInt());
  }
}
