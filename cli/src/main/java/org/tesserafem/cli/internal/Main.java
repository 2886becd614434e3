package org.tesserafem.cli.internal;

import java.nio.file.Path;
import java.util.List;
import org.tesserafem.base.internal.Unfinished;
import org.tesserafem.cli.internal.command.CommandLine;
import org.tesserafem.cli.internal.command.VectorModule;
import org.tesserafem.cli.internal.output.Console;

/** The jar's entry point. */
public final class Main {
  private Main() {}

  /** The launcher sets the two system properties. */
  public static void main(String[] words) {
    VectorModule.startLoading();
    Unfinished.abandonAtExit();

    Console console = new Console(System.out, System.err, Boolean.getBoolean("tessera.terminal"));
    CommandLine line = new CommandLine(console);
    String training = System.getProperty("tessera.training");
    System.exit(
        training != null
            ? Training.run(line, Path.of(words[0]), Path.of(words[1]), training.equals("members"))
            : line.execute(List.of(words)));
  }
}
