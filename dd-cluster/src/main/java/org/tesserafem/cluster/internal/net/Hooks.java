package org.tesserafem.cluster.internal.net;

import com.hazelcast.cluster.Address;
import com.hazelcast.cluster.Member;
import com.hazelcast.instance.EndpointQualifier;
import com.hazelcast.instance.impl.DefaultNodeContext;
import com.hazelcast.instance.impl.DefaultNodeExtension;
import com.hazelcast.instance.impl.Node;
import com.hazelcast.instance.impl.NodeExtension;
import com.hazelcast.internal.cluster.Joiner;
import com.hazelcast.internal.cluster.impl.TcpIpJoiner;
import com.hazelcast.internal.networking.InboundHandler;
import com.hazelcast.internal.nio.Connection;
import com.hazelcast.internal.nio.Packet;
import com.hazelcast.internal.server.ServerConnection;
import com.hazelcast.internal.server.ServerContext;
import com.hazelcast.internal.server.tcp.PacketDecoder;
import com.hazelcast.nio.MemberSocketInterceptor;
import java.util.Collection;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Tessera's additions to a Hazelcast node. They rest on classes that may change in any release. */
final class Hooks extends DefaultNodeContext {
  private final MemberSocketInterceptor door;
  private final Network.Receiver receiver;
  private @Nullable Node created;

  Hooks(MemberSocketInterceptor door, Network.Receiver receiver) {
    this.door = door;
    this.receiver = receiver;
  }

  Node node() {
    return Objects.requireNonNull(created);
  }

  @Override
  public NodeExtension createNodeExtension(Node node) {
    created = node;
    return new Extension(node);
  }

  @Override
  public Joiner createJoiner(Node node) {
    return new Rejoiner(node);
  }

  private final class Extension extends DefaultNodeExtension {
    Extension(Node node) {
      super(node);
    }

    @Override
    public MemberSocketInterceptor getSocketInterceptor(EndpointQualifier qualifier) {
      return door;
    }

    @Override
    public InboundHandler<?, ?>[] createInboundHandlers(
        EndpointQualifier qualifier, ServerConnection connection, ServerContext context) {
      Consumer<Packet> hazelcast = node.getNodeEngine().getPacketDispatcher();
      Line line = new Line(connection);
      return new InboundHandler<?, ?>[] {
        new PacketDecoder(
            connection,
            packet -> {
              if (packet.getPacketType() == Line.TYPE) {
                receiver.received(packet.toByteArray(), line);
              } else {
                hazelcast.accept(packet);
              }
            })
      };
    }
  }

  /** Heals a split cluster, but never under a job. */
  private static final class Rejoiner extends TcpIpJoiner {
    Rejoiner(Node node) {
      super(node);
    }

    /** The side that merges restarts its members, so one with a submitter waits. */
    @Override
    public void searchForOtherClusters() {
      if (clusterService.getMembers().stream().noneMatch(Member::isLiteMember)) {
        super.searchForOtherClusters();
      }
    }

    /** Adds the callers, by whom a founder that was started again finds its old cluster. */
    @Override
    protected Collection<Address> getPossibleAddresses() {
      Collection<Address> addresses = super.getPossibleAddresses();
      for (Connection connection : node.getServer().getConnections()) {
        Address caller = connection.getRemoteAddress();
        if (caller != null && clusterService.isJoined()) {
          addresses.add(caller);
        }
      }
      return addresses;
    }

    // A submitter never comes back, so its address is not kept.
    @Override
    public void onMemberAdded(Member member) {
      if (!member.isLiteMember()) {
        super.onMemberAdded(member);
      }
    }

    @Override
    public void onMemberRemoved(Member member) {
      if (!member.isLiteMember()) {
        super.onMemberRemoved(member);
      }
    }
  }
}
