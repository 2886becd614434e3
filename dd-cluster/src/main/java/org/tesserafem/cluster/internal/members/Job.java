package org.tesserafem.cluster.internal.members;

import org.tesserafem.base.internal.WireReader;
import org.tesserafem.base.internal.WireWriter;

/** What to run, and where: each member has a contiguous run of the subdomains. */
record Job(String program, int subdomains, int members) {
  static Job unpack(byte[] bytes) {
    WireReader in = new WireReader(bytes);
    return new Job(in.getString(), in.getInt(), in.getInt());
  }

  byte[] pack() {
    WireWriter out = new WireWriter();
    out.putString(program);
    out.putInt(subdomains);
    out.putInt(members);
    return out.toBytes();
  }

  int memberOf(int subdomain) {
    return (int) ((long) subdomain * members / subdomains);
  }
}
