package org.tesserafem.cluster.internal.members;

import com.hazelcast.config.AdvancedNetworkConfig;
import com.hazelcast.config.ClassFilter;
import com.hazelcast.config.Config;
import com.hazelcast.config.JavaSerializationFilterConfig;
import com.hazelcast.config.JoinConfig;
import com.hazelcast.config.ServerSocketEndpointConfig;
import com.hazelcast.config.TcpIpConfig;
import java.lang.reflect.Field;
import java.util.List;
import java.util.function.Supplier;

/** The one place that configures Hazelcast. */
final class Configuration {
  static final String LOOPBACK = "127.0.0.1";

  private static final int SOCKET_BUFFER_KB = 1024;

  private Configuration() {}

  /** Returns the settings of the lite member that starts a cluster, and submits its jobs. */
  static Config founder(String clusterName) {
    return common(clusterName, new TcpIpConfig()).setLiteMember(true);
  }

  /**
   * Returns the settings of a member.
   *
   * @param founderPort waits for the port. It is asked only when the member is about to join, so
   *     all JVMs load Hazelcast at the same time, yet each lets the system choose its port.
   */
  static Config joiner(String clusterName, Supplier<String> founderPort) {
    return common(
        clusterName,
        new TcpIpConfig() {
          @Override
          public String getRequiredMember() {
            return LOOPBACK + ":" + founderPort.get();
          }
        });
  }

  private static Config common(String clusterName, TcpIpConfig tcp) {
    silence();
    Config config = new Config().setClusterName(clusterName);
    config.setClassLoader(Configuration.class.getClassLoader());
    config.getJetConfig().setEnabled(false);
    config.getMetricsConfig().setEnabled(false);
    confine(config, tcp);

    // An allow-list that is empty would allow everything.
    JavaSerializationFilterConfig noJavaObjects = new JavaSerializationFilterConfig();
    noJavaObjects.setDefaultsDisabled(true).setWhitelist(new ClassFilter().addClasses("-"));
    config.getSerializationConfig().setJavaSerializationFilterConfig(noJavaObjects);

    set(config, "logging.type", "none");
    set(config, "shutdownhook.enabled", false);
    set(config, "health.monitoring.level", "OFF");
    set(config, "slow.operation.detector.enabled", false);
    set(config, "wait.seconds.before.join", 0);
    set(config, "connect.all.wait.seconds", 0);
    set(config, "partition.count", 17);
    set(config, "io.thread.count", 1);
    set(config, "event.thread.count", 1);
    set(config, "event.queue.timeout.millis", 600_000);
    set(config, "operation.thread.count", 1);
    set(config, "operation.generic.thread.count", 1);
    set(config, "operation.response.thread.count", 1);
    // Heartbeats cannot tell a long collection from a frozen process; the Watchdog can.
    set(config, "max.no.heartbeat.seconds", Watchdog.SILENT_TICKS);
    return config;
  }

  /** Keeps all traffic on loopback, between members, on ports that the system chooses. */
  private static void confine(Config config, TcpIpConfig tcp) {
    set(config, "phone.home.enabled", false);
    set(config, "discovery.enabled", false);
    set(config, "socket.bind.any", false);
    set(config, "socket.server.bind.any", false);
    set(config, "socket.client.bind.any", false);
    set(config, "local.localAddress", LOOPBACK);

    ServerSocketEndpointConfig endpoint = new ServerSocketEndpointConfig();
    endpoint.setPort(0).setPortAutoIncrement(false);
    endpoint.getInterfaces().setEnabled(true).addInterface(LOOPBACK);
    endpoint.setSocketTcpNoDelay(true).setSocketBufferDirect(true);
    endpoint.setSocketSendBufferSizeKb(SOCKET_BUFFER_KB).setSocketRcvBufferSizeKb(SOCKET_BUFFER_KB);

    // An advanced network has only the endpoints that it is given: none for clients or REST.
    AdvancedNetworkConfig network = config.getAdvancedNetworkConfig();
    network.setEnabled(true).setMemberEndpointConfig(endpoint);
    for (JoinConfig join : List.of(network.getJoin(), config.getNetworkConfig().getJoin())) {
      join.getMulticastConfig().setEnabled(false);
      join.getAutoDetectionConfig().setEnabled(false);
    }
    network.getJoin().setTcpIpConfig(tcp.setEnabled(true));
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
