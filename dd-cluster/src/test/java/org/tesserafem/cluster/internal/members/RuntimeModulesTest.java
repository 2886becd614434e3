package org.tesserafem.cluster.internal.members;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.lang.module.ModuleFinder;
import org.junit.jupiter.api.Test;
import org.tesserafem.base.InputException;

class RuntimeModulesTest {
  @Test
  void aTrimmedRuntimeIsRefusedWithTheCure() {
    assertThatThrownBy(() -> RuntimeModules.require(ModuleFinder.of()))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("no module java.se", "--add-modules java.se,jdk.management");
  }
}
