package org.tesserafem.cluster.internal.members;

import java.io.File;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.net.URISyntaxException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** How to start a member JVM that is like this one. */
final class MemberCommand {
  private static final long SMALLEST_HEAP = 128L << 20;

  /** Flags are passed on by choice, as two JVMs cannot share an agent's port or a log file. */
  private static final List<String> INHERITED =
      List.of(
          "-XX:+Use",
          "-XX:-Use",
          "-XX:Use",
          "-XX:+Unlock",
          "-XX:Tier",
          "-XX:-Tier",
          "-XX:ActiveProcessorCount",
          "-XX:MaxVectorSize",
          "-XX:CompileCommand=",
          "-XX:-C1Profile",
          "-XX:InlineSmallCode=",
          "-XX:FreqInlineSize=",
          "-XX:NewRatio",
          "-XX:SharedArchiveFile=",
          "-XX:ArchiveRelocationMode=",
          "-Xmn",
          "-Xss",
          "-Xint",
          "-ea");

  private static final List<String> OWN =
      List.of(
          "-XX:+ExitOnOutOfMemoryError",
          "-XX:-UsePerfData",
          // Loading Hazelcast is most of the start, and members load no code from the network.
          "-XX:+IgnoreUnrecognizedVMOptions",
          "-XX:+UnlockDiagnosticVMOptions",
          "-XX:-BytecodeVerificationRemote",
          "-Djava.util.concurrent.ForkJoinPool.common.parallelism=2",
          "--add-modules=java.se",
          "--add-exports=java.base/jdk.internal.ref=ALL-UNNAMED",
          "--add-opens=java.base/java.lang=ALL-UNNAMED",
          "--add-opens=java.base/sun.nio.ch=ALL-UNNAMED",
          "--add-opens=java.management/sun.management=ALL-UNNAMED",
          "--add-opens=jdk.management/com.sun.management.internal=ALL-UNNAMED");

  private final long heapBytes;
  private final List<String> command = new ArrayList<>();
  private final String classPath;

  MemberCommand(int members, List<Path> extraClassPath) {

    heapBytes = Math.max(SMALLEST_HEAP, Runtime.getRuntime().maxMemory() / members);
    classPath = classPath(extraClassPath);
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    // Messages are short-lived garbage, which is cheapest in memory that is used again and again.
    command.add("-Xmn" + (SMALLEST_HEAP >> 21) + "m");
    command.addAll(inherited(ManagementFactory.getRuntimeMXBean().getInputArguments()));
    for (String key : System.getProperties().stringPropertyNames()) {
      if (key.startsWith("tessera.")) {
        command.add("-D" + key + "=" + System.getProperty(key));
      }
    }
    command.addAll(OWN);
    if (hasVectorModule()) {
      command.add("--add-modules=jdk.incubator.vector");
    }
    if (Runtime.version().feature() >= 23) {
      command.add("--sun-misc-unsafe-memory-access=allow");
    }
    command.add("-Xmx" + (heapBytes >> 20) + "m");
    command.add(MemberMain.class.getName());
  }

  static List<String> inherited(List<String> flags) {
    return flags.stream().filter(flag -> INHERITED.stream().anyMatch(flag::startsWith)).toList();
  }

  long heapBytes() {
    return heapBytes;
  }

  Process start() throws IOException {
    ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
    Map<String, String> environment = builder.environment();
    // What these hold is among this JVM's flags, and so has been sifted.
    List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS").forEach(environment::remove);
    environment.put("CLASSPATH", classPath);
    return builder.start();
  }

  /** Asks by class, as the module may have been added after this JVM started. */
  private static boolean hasVectorModule() {
    try {
      Class.forName("jdk.incubator.vector.Vector", false, MemberCommand.class.getClassLoader());
      return true;
    } catch (ClassNotFoundException e) {
      return false;
    }
  }

  private static String classPath(List<Path> extra) {
    Set<String> entries = new LinkedHashSet<>();
    entries.add(System.getProperty("java.class.path", ""));
    entries.add(System.getProperty("jdk.module.path", ""));
    // Build tools and notebooks load a program through loaders of their own.
    addEntries(MemberCommand.class.getClassLoader(), entries);
    addEntries(Thread.currentThread().getContextClassLoader(), entries);
    extra.forEach(path -> entries.add(path.toAbsolutePath().toString()));
    entries.remove("");
    return String.join(File.pathSeparator, entries);
  }

  private static void addEntries(@Nullable ClassLoader loader, Set<String> entries) {
    if (loader == null) {
      return;
    }
    addEntries(loader.getParent(), entries);
    if (loader instanceof URLClassLoader listed) {
      for (URL url : listed.getURLs()) {
        if (url.getProtocol().equals("file")) {
          try {
            entries.add(Path.of(url.toURI()).toString());
          } catch (URISyntaxException | IllegalArgumentException e) {
            entries.add(url.getPath());
          }
        }
      }
    }
  }
}
