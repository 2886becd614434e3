package org.tesserafem.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CompletionTest {
  @TempDir Path folder;

  @Test
  void bashCompletesCommandsOptionsKeysAndValues() throws Exception {
    assumeTrue(Files.isExecutable(Path.of("/bin/bash")));
    Map<String, String> expected = new LinkedHashMap<>();
    expected.put("tessera r", "run");
    expected.put("tessera run a.toml --su", "--subdomains");
    expected.put("tessera mesh a.msh --j", "--json");
    expected.put("tessera run --j", "");
    expected.put("tessera run --set solver.to", "solver.tolerance=");
    expected.put("tessera run --set region.0.yo", "region.0.young=");
    expected.put("tessera run --set solver.method=bi", "bicgstab");
    expected.put("tessera run --set=physics.plane=a", "axisymmetric");
    expected.put("tessera run --set probe.2.field=von", "von_mises");
    expected.put("tessera mesh --partitioner r", "rcb");
    expected.put("tessera study poly", "polynomial");
    expected.put("tessera completion ", "bash zsh");
    StringBuilder script = new StringBuilder(Invocation.of("completion", "bash").succeeded().out());
    for (String line : expected.keySet()) {
      script.append("COMP_LINE='" + line + "' COMP_POINT=" + line.length());
      script.append("; _tessera; echo \"${COMPREPLY[*]}\"\n");
    }
    Path file = Files.writeString(folder.resolve("try.sh"), script);
    Process bash =
        new ProcessBuilder("/bin/bash", file.toString()).redirectErrorStream(true).start();
    assertThat(new String(bash.getInputStream().readAllBytes(), StandardCharsets.UTF_8).lines())
        .containsExactlyElementsOf(expected.values());
  }

  @Test
  void onlyKnownShellsAreServed() {
    assertThat(Invocation.of("completion", "zsh").succeeded().out()).startsWith("#compdef tessera");
    Invocation.of("completion", "csh").refused("unknown shell 'csh'", "bash, zsh");
    Invocation.of("completion").refused("needs a name");
  }
}
