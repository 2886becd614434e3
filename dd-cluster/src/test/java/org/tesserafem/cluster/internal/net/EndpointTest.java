package org.tesserafem.cluster.internal.net;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tesserafem.base.InputException;

class EndpointTest {
  @Test
  void aListMayHaveBlanksRepeatsAndNoPorts() {
    assertThat(Endpoint.parseAll("127.0.0.1:6000, 127.0.0.2,127.0.0.1:6000"))
        .containsExactly(new Endpoint("127.0.0.1", 6000), new Endpoint("127.0.0.2", 5701));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        ":5701",
        "127.0.0.1:",
        "127.0.0.1:0",
        "127.0.0.1:65536",
        "127.0.0.1:x",
        "[::1]:5701",
        "0.0.0.0:5701",
        "127.0.0.1:1,"
      })
  void whatNamesNoMemberIsRefused(String text) {
    assertThatThrownBy(() -> Endpoint.parseAll(text)).isInstanceOf(InputException.class);
  }
}
