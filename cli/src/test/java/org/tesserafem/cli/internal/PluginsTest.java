package org.tesserafem.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tesserafem.assembly.form.Field;
import org.tesserafem.assembly.form.Parameter;
import org.tesserafem.assembly.form.Physics;
import org.tesserafem.assembly.form.WeakForm;

/** Public, as the service loader must reach the model. */
public class PluginsTest {
  @TempDir Path folder;

  /** Solves -div(2 grad u) = source. */
  public static final class Doubled implements Physics {
    @Override
    public String name() {
      return "doubled";
    }

    @Override
    public void define(WeakForm form) {
      Field u = form.field("value", List.of("u"));
      Parameter source = form.parameter("source");
      form.stiffness(
          (point, a) -> {
            for (int axis = 0; axis < form.spaceDimension(); axis++) {
              a.add(u.derivative(axis), u.derivative(axis), 2);
            }
          });
      form.load((point, load) -> load.add(u.value(), point.get(source)));
    }
  }

  private Path pluginOf(String className) throws IOException {
    Path services = Files.createDirectories(folder.resolve("plugin/META-INF/services"));
    Files.writeString(services.resolve(Physics.class.getName()), className);
    return folder.resolve("plugin");
  }

  @Test
  void aModelIsListedAndRunsOnlyWithItsPlugin() throws IOException {
    Path plugin = pluginOf(Doubled.class.getName());
    String text = Invocation.ROD.replace("poisson", "doubled");
    assertThat(Invocation.of("list", "--plugins", plugin).succeeded().out())
        .contains("  doubled\n");
    assertThat(
            Invocation.solve(folder, text, "--plugins", plugin, "--subdomains", 2)
                .number("/probes/middle"))
        .isCloseTo(0.0625, within(1e-7));
    assertThat(Invocation.of("list").succeeded().out())
        .contains("elasticity", "young", "lagrange2", "multilevel", "minres", "[solver.amg]")
        .doesNotContain("doubled");
    Invocation.run(folder, text).refused("unknown physics.model 'doubled'");
  }

  @Test
  void aBrokenPluginIsBadInput() throws IOException {
    Invocation.of("list", "--plugins", pluginOf("no.Such"))
        .refused("a plug-in cannot be loaded", "no.Such");
    Path plugin = pluginOf("Garbled");
    Files.writeString(plugin.resolve("Garbled.class"), "not a class");
    Invocation.of("list", "--plugins", plugin).refused("a plug-in cannot be loaded", "Garbled");
  }
}
