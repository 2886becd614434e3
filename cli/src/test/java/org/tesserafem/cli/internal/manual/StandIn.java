package org.tesserafem.cli.internal.manual;

import java.io.IOException;
import java.io.PrintStream;
import java.lang.reflect.InvocationTargetException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.tesserafem.cli.internal.Main;
import org.tesserafem.cli.internal.command.CommandLine;
import org.tesserafem.cli.internal.output.Console;

/**
 * The program behind {@code tessera} in the {@link Workbench}. It is the real command line, but one
 * warm JVM can serve many commands, and a page's cluster gets free ports of the loopback address.
 */
public final class StandIn {
  static final String SERVE = "--serve";
  static final String PROGRAM = "--program";
  static final String PORTS = "manual.ports";
  static final int FIRST_PORT = 5701;

  private StandIn() {}

  public static void main(String[] words) throws IOException {
    if (words.length > 0 && words[0].equals(SERVE)) {
      serve(Path.of(words[1]));
    } else {
      Main.main(confined(List.of(words)).toArray(String[]::new));
    }
  }

  /** Answers until the test ends this JVM. The files "request" and "status" are named pipes. */
  private static void serve(Path pipes) throws IOException {
    ProcessHandle.current().parent().orElseThrow().onExit().thenRun(() -> System.exit(1));
    while (true) {
      List<String> words = List.of(Files.readString(pipes.resolve("request")).split("\0"));
      int status;
      try (PrintStream out = stream(pipes.resolve("out"));
          PrintStream err = stream(pipes.resolve("err"))) {
        System.setOut(out);
        System.setErr(err);
        status = answer(words);
      }
      Files.writeString(pipes.resolve("status"), status + "\n");
    }
  }

  private static PrintStream stream(Path file) throws IOException {
    return new PrintStream(file.toFile(), StandardCharsets.UTF_8);
  }

  private static int answer(List<String> words) {
    try {
      if (!words.get(0).equals(PROGRAM)) {
        return new CommandLine(new Console(System.out, System.err, false)).execute(confined(words));
      }
      runProgram(Path.of(words.get(1)), words.get(2));
      return 0;
    } catch (IOException | ReflectiveOperationException | RuntimeException | Error e) {
      (e instanceof InvocationTargetException ? e.getCause() : e).printStackTrace();
      return 1;
    }
  }

  private static void runProgram(Path classes, String name)
      throws IOException, ReflectiveOperationException {
    try (URLClassLoader loader = new URLClassLoader(new URL[] {classes.toUri().toURL()})) {
      Thread.currentThread().setContextClassLoader(loader);
      loader.loadClass(name).getMethod("main", String[].class).invoke(null, (Object) new String[0]);
    } finally {
      Thread.currentThread().setContextClassLoader(ClassLoader.getSystemClassLoader());
    }
  }

  /** Moves each address to one of the test's own ports, and refuses any other host. */
  private static List<String> confined(List<String> given) {
    List<String> words = new ArrayList<>();
    for (String word : given) {
      boolean joined = word.matches("--(bind|join|cluster)=.*");
      words.addAll(joined ? List.of(word.split("=", 2)) : List.of(word));
    }
    if (words.indexOf("member") == 0 && !words.contains("--bind")) {
      words.addAll(List.of("--bind", "127.0.0.1"));
    }
    for (int i = 1; i < words.size(); i++) {
      if (words.get(i - 1).matches("--(bind|join|cluster)")) {
        List<String> addresses = List.of(words.get(i).split(","));
        words.set(i, String.join(",", addresses.stream().map(StandIn::moved).toList()));
      }
    }
    return words;
  }

  private static String moved(String address) {
    String[] ports = System.getProperty(PORTS).split(",");
    for (int k = 0; k < ports.length; k++) {
      if (address.equals("127.0.0.1:" + (FIRST_PORT + k)) || address.equals("127.0.0.1")) {
        return "127.0.0.1:" + ports[k];
      }
    }
    throw new IllegalArgumentException(
        "a test cannot use " + address + "; take 127.0.0.1:5701 and up, or mark the block");
  }
}
