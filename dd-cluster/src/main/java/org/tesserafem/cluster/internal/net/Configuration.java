package org.tesserafem.cluster.internal.net;

import com.hazelcast.config.AdvancedNetworkConfig;
import com.hazelcast.config.ClassFilter;
import com.hazelcast.config.Config;
import com.hazelcast.config.ExecutorConfig;
import com.hazelcast.config.JavaSerializationFilterConfig;
import com.hazelcast.config.JoinConfig;
import com.hazelcast.config.MapConfig;
import com.hazelcast.config.SerializerConfig;
import com.hazelcast.config.ServerSocketEndpointConfig;
import com.hazelcast.config.SocketInterceptorConfig;
import com.hazelcast.config.TcpIpConfig;
import com.hazelcast.spi.merge.DiscardMergePolicy;
import java.lang.reflect.Field;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The one place that configures Hazelcast. */
final class Configuration {
  static final String CORES = "cores";

  private static final int SOCKET_BUFFER_KB = 1024;

  private Configuration() {}

  static Config of(Seat seat) {
    silence();
    Config config = new Config().setClusterName("tessera").setLiteMember(!seat.worker());
    config.setClassLoader(Configuration.class.getClassLoader());
    config.getJetConfig().setEnabled(false);
    config.getMetricsConfig().setEnabled(false);
    config
        .getMemberAttributeConfig()
        .setAttribute(CORES, Integer.toString(Runtime.getRuntime().availableProcessors()));
    confine(config, seat);

    // An allow-list that is empty would allow everything.
    JavaSerializationFilterConfig noJavaObjects = new JavaSerializationFilterConfig();
    noJavaObjects.setDefaultsDisabled(true).setWhitelist(new ClassFilter().addClasses("-"));
    config.getSerializationConfig().setJavaSerializationFilterConfig(noJavaObjects);
    config
        .getSerializationConfig()
        .addSerializerConfig(
            new SerializerConfig().setTypeClass(Throwable.class).setImplementation(new Faults()));

    MapConfig checkpoints = new MapConfig(Store.NAME).setBackupCount(1).setStatisticsEnabled(false);
    checkpoints.getMergePolicyConfig().setPolicy(DiscardMergePolicy.class.getName());
    config.addMapConfig(checkpoints);
    // Each caller holds a thread while it is at the door, and a few silent ones must not block it.
    config.addExecutorConfig(new ExecutorConfig("hz:io", 512));

    set(config, "logging.type", "none");
    set(config, "shutdownhook.enabled", false);
    set(config, "health.monitoring.level", "OFF");
    set(config, "slow.operation.detector.enabled", false);
    set(config, "wait.seconds.before.join", 0);
    set(config, "connect.all.wait.seconds", 0);
    // A submitter soon tries another member.
    int joinSeconds = seat.worker() ? 3 * seat.patience() : (seat.patience() + 1) / 2;
    set(config, "max.join.seconds", seat.standing() ? joinSeconds : 300);
    set(config, "partition.count", seat.standing() ? 271 : 17);
    set(config, "io.thread.count", 1);
    set(config, "event.thread.count", 1);
    set(config, "operation.thread.count", 1);
    set(config, "operation.generic.thread.count", 1);
    set(config, "operation.response.thread.count", 1);
    set(config, "heartbeat.interval.seconds", 1);
    set(config, "max.no.heartbeat.seconds", seat.patience());
    if (seat.standing()) {
      set(config, "merge.first.run.delay.seconds", 2);
      set(config, "merge.next.run.delay.seconds", 2);
    }
    return config;
  }

  /** Keeps all traffic on one address, between processes that have passed the door. */
  private static void confine(Config config, Seat seat) {
    set(config, "phone.home.enabled", false);
    set(config, "discovery.enabled", false);
    set(config, "socket.bind.any", false);
    set(config, "socket.server.bind.any", false);
    set(config, "socket.client.bind.any", false);
    set(config, "local.localAddress", seat.bind().host());

    ServerSocketEndpointConfig endpoint = new ServerSocketEndpointConfig();
    endpoint.setPort(seat.bind().port()).setPortAutoIncrement(false);
    endpoint.getInterfaces().setEnabled(true).addInterface(seat.bind().host());
    endpoint
        .setSocketTcpNoDelay(true)
        .setSocketBufferDirect(true)
        .setSocketConnectTimeoutSeconds(4);
    endpoint.setSocketSendBufferSizeKb(SOCKET_BUFFER_KB).setSocketRcvBufferSizeKb(SOCKET_BUFFER_KB);
    endpoint.setSocketInterceptorConfig(new SocketInterceptorConfig().setEnabled(true));

    // An advanced network has only the endpoints that it is given: none for clients or REST.
    AdvancedNetworkConfig network = config.getAdvancedNetworkConfig();
    network.setEnabled(true).setMemberEndpointConfig(endpoint);
    for (JoinConfig join : List.of(network.getJoin(), config.getNetworkConfig().getJoin())) {
      join.getMulticastConfig().setEnabled(false);
      join.getAutoDetectionConfig().setEnabled(false);
    }
    network.getJoin().setTcpIpConfig(joining(seat));
  }

  private static TcpIpConfig joining(Seat seat) {
    Supplier<Endpoint> required = seat.required();
    TcpIpConfig tcp =
        new TcpIpConfig() {
          @Override
          public @Nullable String getRequiredMember() {
            return required == null ? null : required.get().toString();
          }
        };
    seat.known().forEach(address -> tcp.addMember(address.toString()));
    return tcp.setConnectionTimeoutSeconds(2).setEnabled(true);
  }

  /** Stops what Hazelcast, and the JVM on its account, would print before any setting applies. */
  private static void silence() {
    System.getProperties().putIfAbsent("hazelcast.logging.type", "none");
    if (Runtime.version().feature() >= 24) {
      // Does for a caller's JVM what --sun-misc-unsafe-memory-access=allow does at launch.
      try {
        Field warned = Class.forName("sun.misc.Unsafe").getDeclaredField("memoryAccessWarned");
        warned.setAccessible(true);
        warned.setBoolean(null, true);
      } catch (ReflectiveOperationException | RuntimeException e) {
        // This JVM works in another way, and at worst prints its warning.
      }
    }
  }

  private static void set(Config config, String key, Object value) {
    config.setProperty("hazelcast." + key, value.toString());
  }
}
