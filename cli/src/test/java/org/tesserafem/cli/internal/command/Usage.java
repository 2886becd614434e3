package org.tesserafem.cli.internal.command;

import java.util.List;
import java.util.Set;
import org.tesserafem.cli.internal.output.Console;

/** Parses a command line as the program does, but runs nothing. */
public final class Usage {
  private static final Set<String> WITHOUT_COMMAND = Set.of("--help", "-h", "help", "--version");

  private Usage() {}

  /** Throws the program's own error for an unknown command or option, or a missing value. */
  public static void check(List<String> words) {
    if (WITHOUT_COMMAND.contains(words.get(0))) {
      return;
    }
    CommandLine line = new CommandLine(new Console(System.out, System.err, false));
    Syntax syntax = line.command(words.get(0)).syntax();
    if (!words.contains("--help")) {
      new Arguments(syntax, words.subList(1, words.size()));
    }
  }
}
