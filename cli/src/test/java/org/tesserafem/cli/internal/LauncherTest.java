package org.tesserafem.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Runs the launcher in a toy checkout or installation, with scripts for Maven and Java. */
@DisabledOnOs(OS.WINDOWS)
class LauncherTest {
  @TempDir Path folder;
  private Path project;
  private Path source;
  private final Map<String, String> environment = new HashMap<>();

  @BeforeEach
  void makeProject() throws IOException {
    project = folder.resolve("my project");
    source = Files.createDirectories(project.resolve("cli/src/main")).resolve("Source.java");
    Files.writeString(source, "first");
    Files.writeString(project.resolve("pom.xml"), "");
    script(project.resolve("tessera"), Files.readString(Invocation.PROJECT.resolve("tessera")));
    Files.createSymbolicLink(folder.resolve("link"), Path.of("my project/tessera"));
    script(
        folder.resolve("a jdk/bin/mvn"),
        """
        #!/bin/sh
        echo build >>calls
        sleep 0.2
        grep broken cli/src/main/Source.java && exit 1
        mkdir -p cli/target && cp cli/src/main/Source.java cli/target/tessera.jar
        cp cli/target/tessera.jar cli/target/tessera-threads.jar
        """);
    script(
        folder.resolve("a jdk/bin/java"),
        """
        #!/bin/sh
        case "$*" in *ArchiveClassesAtExit*) echo train >>"my project/calls"; exit 1 ;; esac
        echo "pid $$"
        printf '<%s>' "$@"
        while [ "$1" != -jar ]; do shift; done
        cat "$2"
        exit 3
        """);
  }

  @Test
  void becomesTheJvmAndPassesItsArguments() throws Exception {
    Process process = start("run", "a b", "*");
    Invocation run = finish(process);
    assertThat(run.status()).isEqualTo(3);
    assertThat(run.out())
        .startsWith("pid " + process.pid() + "\n")
        .contains("<-Xmx1g><-Dstar=*><-jar>")
        .endsWith("<run><a b><*>first")
        .doesNotContain("SharedArchiveFile");
  }

  @Test
  void buildsAndTrainsOnceForLaunchersAtOnce() throws Exception {
    List<Process> processes = List.of(start(), start(), start());
    for (Process process : processes) {
      assertThat(finish(process).out()).endsWith("first");
    }
    assertThat(finish(start()).err()).isEmpty();
    assertThat(Files.readAllLines(project.resolve("calls"))).containsExactly("build", "train");
    finish(start("run", "--members=2"));
    finish(start("run", "--members", "3"));
    assertThat(Files.readAllLines(project.resolve("calls")))
        .containsExactly("build", "train", "train");
  }

  @Test
  void rebuildsAfterAnEditAndNeverRunsAStaleJar() throws Exception {
    finish(start());
    Files.writeString(source, "broken");
    Files.setLastModifiedTime(source, FileTime.from(Instant.now().plusSeconds(2)));
    for (int attempt = 0; attempt < 2; attempt++) {
      Invocation run = finish(start());
      assertThat(run.status()).isOne();
      assertThat(run.out()).isEmpty();
      assertThat(run.err()).contains("broken", "the build failed");
    }
    Files.writeString(source, "second");
    assertThat(finish(start()).out()).endsWith("second");
  }

  @Test
  void leavesItsCollectorOutIfTheUserNamesOne() throws Exception {
    String config = "<@" + project.toRealPath().resolve("config");
    assertThat(finish(start()).out())
        .contains(config + "/jvm.options>" + config + "/collector.options>");
    environment.put("TESSERA_JAVA_OPTS", "-XX:+UseG1GC");
    assertThat(finish(start()).out()).contains("jvm.options").doesNotContain("collector.options");
  }

  @Test
  void anInstallationTrainsInTheCacheOncePerJar() throws Exception {
    Path jar = install();
    for (int run = 0; run < 2; run++) {
      assertThat(finish(start("run", "a b")).out()).endsWith("<run><a b>installed");
    }
    assertThat(Files.readAllLines(project.resolve("calls"))).containsExactly("train");
    // An unpacked file has the date of its build, which may be the earlier one.
    Files.setLastModifiedTime(jar, FileTime.from(Instant.now().minusSeconds(100)));
    finish(start());
    assertThat(Files.readAllLines(project.resolve("calls"))).containsExactly("train", "train");
    assertThat(folder.resolve("my cache/tessera").toFile().listFiles(File::isDirectory)).hasSize(1);
    assertThat(folder.resolve("my copy").toFile().list()).containsOnly("bin", "lib");
  }

  @Test
  void whateverMayUseMembersGetsTheJarWithHazelcast() throws Exception {
    install();
    for (String line :
        List.of("member", "study scaling", "run a --members 2", "solve a --cluster=b:1")) {
      assertThat(finish(start(line.split(" "))).out()).as(line).endsWith("whole");
    }
  }

  @Test
  void anInstallationRunsWithoutACache() throws Exception {
    install();
    environment.put("HOME", "");
    for (String cache : List.of("", source + "/cache")) {
      environment.put("XDG_CACHE_HOME", cache);
      Invocation run = finish(start());
      assertThat(run.out()).endsWith("installed").doesNotContain("SharedArchiveFile");
      assertThat(run.err()).isEmpty();
    }
    assertThat(project.resolve("calls")).doesNotExist();
  }

  @Test
  void namesAnOldJavaAndAMissingJar() throws Exception {
    install();
    script(
        folder.resolve("a jdk/bin/java"), "#!/bin/sh\necho UnsupportedClassVersionError; exit 1");
    assertThat(finish(start()).err()).contains("is too old; install Java 17");
    Files.delete(folder.resolve("my copy/lib/tessera.jar"));
    assertThat(finish(start()).err()).contains("there is no", "lib/tessera.jar");
  }

  /** Points the link at an installation, and returns the jar that its runs on threads use. */
  private Path install() throws IOException {
    script(folder.resolve("my copy/bin/tessera"), Files.readString(project.resolve("tessera")));
    Files.delete(folder.resolve("link"));
    Files.createSymbolicLink(folder.resolve("link"), folder.resolve("my copy/bin/tessera"));
    environment.put("XDG_CACHE_HOME", folder.resolve("my cache").toString());
    Path lib = Files.createDirectory(folder.resolve("my copy/lib"));
    Files.writeString(lib.resolve("tessera.jar"), "whole");
    return Files.writeString(lib.resolve("tessera-threads.jar"), "installed");
  }

  private Process start(String... words) throws IOException {
    List<String> command = new ArrayList<>(List.of("./link"));
    command.addAll(List.of(words));
    ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
    builder.environment().put("JAVA_HOME", folder.resolve("a jdk").toString());
    builder.environment().put("PATH", folder.resolve("a jdk/bin") + ":" + System.getenv("PATH"));
    builder.environment().put("TESSERA_JAVA_OPTS", "-Xmx1g -Dstar=*");
    builder.environment().putAll(environment);
    return builder.start();
  }

  private static Invocation finish(Process process) throws IOException, InterruptedException {
    String out = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    String err = new String(process.getErrorStream().readAllBytes(), StandardCharsets.UTF_8);
    return new Invocation(process.waitFor(), out, err);
  }

  private static void script(Path file, String text) throws IOException {
    Files.createDirectories(file.getParent());
    assertThat(Files.writeString(file, text).toFile().setExecutable(true)).isTrue();
  }
}
