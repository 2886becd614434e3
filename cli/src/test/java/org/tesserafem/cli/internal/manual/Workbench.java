package org.tesserafem.cli.internal.manual;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.concurrent.TimeUnit;
import java.util.jar.Attributes;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Stream;

/**
 * A scratch folder that looks like a built checkout, and a shell that runs scripts in it. Tests
 * come before packaging, so its launcher and its jar lead to a {@link StandIn} on the tests' class
 * path.
 */
final class Workbench implements AutoCloseable {
  static final Path PROJECT = Path.of("..").toAbsolutePath().normalize();
  static final String CLASS_PATH = System.getProperty("java.class.path");

  /** The PATH holds only these and the JDK's, so an unmarked "ssh" or "mvn" fails at once. */
  private static final List<String> TOOLS =
      List.of(
          "base64", "cat", "cmp", "cp", "grep", "head", "ls", "mkdir", "mkfifo", "mv", "od", "sed",
          "sleep", "tail", "tr");

  /** The warm JVM has one folder and one environment; a command that needs another gets its own. */
  private static final String LAUNCHER =
      """
      #!/bin/sh
      if [ "$PWD" != "$WORK" ] || [ -n "$TESSERA_SECRET$TESSERA_JAVA_OPTS" ]; then
        exec java $TESSERA_JAVA_OPTS -jar "$WORK/cli/target/tessera.jar" "$@"
      fi
      printf '%s\\0' "$@" >"$PIPES/request"
      read -r status <"$PIPES/status"
      cat "$PIPES/out"
      cat "$PIPES/err" >&2
      exit "$status"
      """;

  private final Path folder;
  private final Path work;
  private final Map<String, String> environment;
  private final Process warm;
  private final List<ProcessHandle> leftRunning = new ArrayList<>();
  private int pages;

  Workbench(Path scratch) throws IOException, InterruptedException {
    folder = scratch.toRealPath();
    work = Files.createDirectory(folder.resolve("work"));
    Path bin = Files.createDirectory(folder.resolve("bin"));
    environment =
        Map.of(
            "PATH", bin.toString(),
            "HOME", work.toString(),
            "WORK", work.toString(),
            "PIPES", folder.toString(),
            "LC_ALL", "C.UTF-8");
    installTools(bin);
    writeJar(folder.resolve("tessera.jar"));
    run("mkfifo \"$PIPES/request\" \"$PIPES/status\"");
    warm =
        process(bin + "/java", "-cp", CLASS_PATH, StandIn.class.getName(), StandIn.SERVE, folder)
            .redirectOutput(folder.resolve("warm.log").toFile())
            .start();
  }

  Path work() {
    return work;
  }

  /** Sets aside what earlier pages made, so that each page must stand alone. */
  void reset() throws IOException {
    endLeftRunning();
    Path attic = Files.createDirectory(folder.resolve("page" + pages++));
    try (Stream<Path> files = Files.list(work)) {
      for (Path file : files.toList()) {
        Files.move(file, attic.resolve(file.getFileName()));
      }
    }
    for (String part : List.of("config", "examples/cases", "examples/src/main")) {
      copy(PROJECT.resolve(part), work.resolve(part));
    }
    copy(folder.resolve("bin/tessera"), work.resolve("tessera"));
    copy(folder.resolve("tessera.jar"), work.resolve("cli/target/tessera.jar"));
  }

  /** Runs a script, of which every command must succeed, and returns what it printed. */
  String run(String script) throws IOException, InterruptedException {
    Path log = Files.createTempFile(folder, "script", ".log");
    // The shell outlives the script until its input ends, so that its background jobs can be found.
    Path done = Path.of(log + ".status");
    String last = "trap 'echo $? >\"$0\"; read -r _' EXIT\n";
    Process shell =
        process("/bin/sh", "-ec", last + script, done).redirectOutput(log.toFile()).start();
    try {
      while (done.toFile().length() == 0 && !shell.waitFor(5, TimeUnit.MILLISECONDS)) {
        assertThat(warm == null || warm.isAlive()).as("the warm JVM lives").isTrue();
      }
    } finally {
      shell.descendants().forEach(leftRunning::add);
      shell.destroyForcibly();
    }
    String printed = Files.readString(log);
    assertThat(Files.exists(done) ? Files.readString(done).strip() : "none")
        .as("the status of%n%s%nwhich printed%n%s", script, printed)
        .isEqualTo("0");
    return printed;
  }

  @Override
  public void close() {
    leftRunning.add(warm.toHandle());
    endLeftRunning();
  }

  private void endLeftRunning() {
    leftRunning.forEach(ProcessHandle::destroyForcibly);
    leftRunning.clear();
  }

  private ProcessBuilder process(Object... words) {
    ProcessBuilder builder = new ProcessBuilder(Stream.of(words).map(Object::toString).toList());
    builder.environment().clear();
    builder.environment().putAll(environment);
    return builder.directory(work.toFile()).redirectErrorStream(true);
  }

  private static void installTools(Path bin) throws IOException {
    for (String tool : TOOLS) {
      Path found =
          Stream.of(System.getenv("PATH").split(File.pathSeparator))
              .map(place -> Path.of(place, tool))
              .filter(Files::isExecutable)
              .findFirst()
              .orElseThrow();
      script(bin.resolve(tool), "#!/bin/sh\nexec '" + found + "' \"$@\"\n");
    }
    Path jdk = Path.of(System.getProperty("java.home"), "bin");
    // The runs are tiny, so the optimising compiler would only slow them.
    String flags = "-XX:TieredStopAtLevel=1";
    String ports = "-D" + StandIn.PORTS + "=" + freePorts();
    Map<String, String> scripts =
        Map.of("java", flags + " " + ports, "javac", "-J" + flags, "jar", "-J" + flags);
    for (Map.Entry<String, String> tool : scripts.entrySet()) {
      String command = "'" + jdk.resolve(tool.getKey()) + "' " + tool.getValue();
      script(bin.resolve(tool.getKey()), "#!/bin/sh\nexec " + command + " \"$@\"\n");
    }
    script(bin.resolve("tessera"), LAUNCHER);
  }

  private static String freePorts() throws IOException {
    List<ServerSocket> held = new ArrayList<>();
    StringJoiner ports = new StringJoiner(",");
    for (int k = 0; k < 4; k++) {
      held.add(new ServerSocket(0, 1, InetAddress.getByName("127.0.0.1")));
    }
    for (ServerSocket socket : held) {
      ports.add(Integer.toString(socket.getLocalPort()));
      socket.close();
    }
    return ports.toString();
  }

  private static void writeJar(Path jar) throws IOException {
    StringJoiner entries = new StringJoiner(" ");
    for (String entry : CLASS_PATH.split(File.pathSeparator)) {
      entries.add(Path.of(entry).toUri().toString());
    }
    Manifest manifest = new Manifest();
    manifest.getMainAttributes().put(Attributes.Name.MANIFEST_VERSION, "1.0");
    manifest.getMainAttributes().put(Attributes.Name.MAIN_CLASS, StandIn.class.getName());
    manifest.getMainAttributes().put(Attributes.Name.CLASS_PATH, entries.toString());
    new JarOutputStream(Files.newOutputStream(jar), manifest).close();
  }

  private static void script(Path file, String text) throws IOException {
    assertThat(Files.writeString(file, text).toFile().setExecutable(true)).isTrue();
  }

  private static void copy(Path from, Path to) throws IOException {
    Files.createDirectories(to.getParent());
    try (Stream<Path> files = Files.walk(from)) {
      for (Path file : files.toList()) {
        Files.copy(file, to.resolve(from.relativize(file)));
      }
    }
  }
}
