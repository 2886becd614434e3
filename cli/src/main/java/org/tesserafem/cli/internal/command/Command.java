package org.tesserafem.cli.internal.command;

import org.tesserafem.cli.internal.output.Console;

/** One verb of the command line. It reports a failure by throwing. */
interface Command {
  Syntax syntax();

  void run(Arguments arguments, Console console);
}
