package org.tesserafem.cli.internal.command;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.tesserafem.base.ClusterException;
import org.tesserafem.base.InputException;
import org.tesserafem.base.NotConvergedException;
import org.tesserafem.base.TesseraException;
import org.tesserafem.base.internal.Spelling;
import org.tesserafem.cli.internal.output.Console;
import org.tesserafem.linalg.internal.Simd;

/** Runs one command line, and turns its outcome into a message and an exit status. */
public final class CommandLine {
  private static final int SOLVED = 0;
  private static final int BUG = 1;
  private static final int BAD_INPUT = 2;
  private static final int NOT_CONVERGED = 3;
  private static final int CLUSTER_FAILURE = 4;

  private final List<Command> commands =
      List.of(
          new RunCommand(),
          new MeshCommand(),
          new SolveCommand(),
          new MemberCommand(),
          new StudyCommand(),
          new ListCommand(),
          new SchemaCommand(),
          new CompletionCommand(this));
  private final Console console;

  public CommandLine(Console console) {
    this.console = console;
  }

  /** Returns the exit status, and throws nothing. */
  public int execute(List<String> words) {
    try {
      return dispatch(words);
    } catch (RuntimeException | Error e) {
      return report(e);
    } finally {
      console.out().flush();
    }
  }

  private int dispatch(List<String> words) {
    if (words.isEmpty()) {
      console.err().print(help());
      return BAD_INPUT;
    }
    String first = words.get(0);
    List<String> rest = words.subList(1, words.size());
    if (first.equals("--help") || first.equals("-h") || first.equals("help")) {
      console.out().print(rest.isEmpty() ? help() : command(rest.get(0)).syntax().help());
    } else if (first.equals("--version")) {
      console.out().println(version());
    } else if (rest.contains("--help") || rest.contains("-h")) {
      console.out().print(command(first).syntax().help());
    } else {
      Command command = command(first);
      command.run(new Arguments(command.syntax(), rest), console);
    }
    if (console.out().checkError()) {
      throw new InputException("cannot write to stdout; its pipe is closed or its disk is full");
    }
    return SOLVED;
  }

  Command command(String name) {
    List<String> known = new ArrayList<>();
    for (Command command : commands) {
      if (command.syntax().name().equals(name)) {
        return command;
      }
      known.add(command.syntax().name());
    }
    throw new InputException(Spelling.unknown("command", name, known));
  }

  List<Syntax> syntaxes() {
    return commands.stream().map(Command::syntax).toList();
  }

  private String help() {
    StringBuilder text = new StringBuilder("Usage: tessera COMMAND [OPTIONS]\n\n");
    for (Command command : commands) {
      text.append(Syntax.helpLine(command.syntax().usage(), command.syntax().purpose()));
    }
    return text.append(Syntax.helpLine("COMMAND --help", "Print a command's options."))
        .append(Syntax.helpLine("--version", "Print the versions of Tessera and Java."))
        .append(
            "\nExit status: 0 done, 2 bad input, 3 not converged, 4 cluster failure, 1 a bug.\n")
        .toString();
  }

  private static String version() {
    VectorModule.await();
    String release = CommandLine.class.getPackage().getImplementationVersion();
    return "tessera "
        + Objects.requireNonNullElse(release, "(not packaged)")
        + " on Java "
        + Runtime.version()
        + (Simd.available() ? ", with" : ", without")
        + " the Vector API";
  }

  /** Prints a failure, and returns its exit status. */
  int report(Throwable failure) {
    if (failure instanceof TesseraException) {
      String.valueOf(failure.getMessage())
          .lines()
          .forEach(line -> console.err().println("error: " + line));
      if (failure instanceof NotConvergedException) {
        return NOT_CONVERGED;
      }
      return failure instanceof ClusterException ? CLUSTER_FAILURE : BAD_INPUT;
    }
    if (failure instanceof OutOfMemoryError || failure.getCause() instanceof OutOfMemoryError) {
      Throwable shortage = failure instanceof OutOfMemoryError ? failure : failure.getCause();
      console
          .err()
          .println(outOfMemory(String.valueOf(Objects.requireNonNull(shortage).getMessage())));
      return BAD_INPUT;
    }
    console
        .err()
        .println(
            "error: this is a bug in Tessera or a plug-in; please report it with the text below");
    failure.printStackTrace(console.err());
    return BUG;
  }

  private static String outOfMemory(String detail) {
    if (detail.contains("native thread")) {
      return "error: the system allows no more threads; use fewer --subdomains";
    }
    if (detail.contains("ran out of memory")) {
      // A member's failure, which explains itself.
      return "error: " + detail + ". JVM flags go in TESSERA_JAVA_OPTS";
    }
    return "error: out of memory ("
        + detail
        + ") with a heap of "
        + (Runtime.getRuntime().maxMemory() >> 20)
        + " MB. Make the problem smaller, or allow a larger heap if the machine has the memory, as"
        + " in TESSERA_JAVA_OPTS=-Xmx32g";
  }
}
