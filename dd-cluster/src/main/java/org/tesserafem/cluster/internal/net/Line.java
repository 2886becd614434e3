package org.tesserafem.cluster.internal.net;

import com.hazelcast.internal.nio.Connection;
import com.hazelcast.internal.nio.Packet;

/**
 * One of Hazelcast's connections. Frames go as packets of a type that only its stream engine uses,
 * which is off. Unlike a topic, a line needs no subscription, waits for no third member, and spares
 * each frame a copy and a change of threads.
 */
public final class Line {
  static final Packet.Type TYPE = Packet.Type.JET;

  private final Connection connection;

  Line(Connection connection) {
    this.connection = connection;
  }

  /** Queues a frame of at least 8 bytes without waiting, and tells whether the line was open. */
  public boolean write(byte[] frame) {
    return connection.write(new Packet(frame).setPacketType(TYPE));
  }

  public boolean isOpen() {
    return connection.isAlive();
  }
}
