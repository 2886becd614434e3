package org.tesserafem.cluster.internal.members;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.hazelcast.config.Config;
import com.hazelcast.config.JoinConfig;
import com.hazelcast.instance.EndpointQualifier;
import com.hazelcast.internal.serialization.SerializationService;
import com.hazelcast.internal.serialization.impl.DefaultSerializationServiceBuilder;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class ConfigurationTest {
  @Test
  void nothingReachesOutAndOnlyMembersMayConnect() {
    for (Config config :
        List.of(Configuration.founder("a"), Configuration.joiner("a", () -> "1"))) {
      JoinConfig join = config.getAdvancedNetworkConfig().getJoin();
      assertThat(join.getMulticastConfig().isEnabled()).isFalse();
      assertThat(join.isAutoDetectionEnabled()).isFalse();
      assertThat(config.getProperty("hazelcast.phone.home.enabled")).isEqualTo("false");
      assertThat(config.getAdvancedNetworkConfig().getEndpointConfigs())
          .containsOnlyKeys(EndpointQualifier.MEMBER);
    }
  }

  @Test
  void javaObjectsAreNotDeserialized() {
    SerializationService service =
        new DefaultSerializationServiceBuilder()
            .setConfig(Configuration.founder("a").getSerializationConfig())
            .build();
    assertThatThrownBy(() -> service.toObject(service.toData(new Random(1))))
        .hasStackTraceContaining("java.util.Random is not allowed");
  }

  @Test
  void membersInheritTuningButNoAgentOrHeap() {
    List<String> tuning = List.of("-XX:+UseParallelGC", "-XX:+UseTransparentHugePages");
    List<String> flags = new ArrayList<>(List.of("-Xmx9g", "-Xms9g", "-agentlib:jdwp=server=y"));
    flags.addAll(tuning);
    assertThat(MemberCommand.inherited(flags)).isEqualTo(tuning);
  }
}
