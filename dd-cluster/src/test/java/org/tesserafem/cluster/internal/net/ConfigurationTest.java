package org.tesserafem.cluster.internal.net;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.hazelcast.config.Config;
import com.hazelcast.config.JoinConfig;
import com.hazelcast.instance.EndpointQualifier;
import com.hazelcast.internal.serialization.SerializationService;
import com.hazelcast.internal.serialization.impl.DefaultSerializationServiceBuilder;
import com.hazelcast.spi.exception.RetryableException;
import com.hazelcast.spi.exception.WrongTargetException;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class ConfigurationTest {
  @Test
  void nothingReachesOutAndOnlyMembersMayConnect() {
    for (Config config : List.of(config(false), config(true))) {
      JoinConfig join = config.getAdvancedNetworkConfig().getJoin();
      assertThat(join.getMulticastConfig().isEnabled()).isFalse();
      assertThat(join.isAutoDetectionEnabled()).isFalse();
      assertThat(config.getProperty("hazelcast.phone.home.enabled")).isEqualTo("false");
      assertThat(config.getAdvancedNetworkConfig().getEndpointConfigs())
          .containsOnlyKeys(EndpointQualifier.MEMBER);
    }
  }

  @Test
  void javaObjectsAreNotDeserializedYetAWordToTryAgainArrives() {
    SerializationService service =
        new DefaultSerializationServiceBuilder()
            .setConfig(config(true).getSerializationConfig())
            .build();
    assertThatThrownBy(() -> service.toObject(service.toData(new Random(1))))
        .hasStackTraceContaining("java.util.Random is not allowed");
    Throwable retry = service.toObject(service.toData(new WrongTargetException("not here")));
    assertThat(retry).isInstanceOf(RetryableException.class).hasMessageContaining("not here");
  }

  private static Config config(boolean standing) {
    return Configuration.of(new Seat(Endpoint.LOOPBACK, standing, standing, 10, List.of(), null));
  }
}
