package org.tesserafem.cli.internal.command;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.tesserafem.base.ClusterException;
import org.tesserafem.cli.internal.output.Console;

class ExitStatusTest {
  private final ByteArrayOutputStream err = new ByteArrayOutputStream();
  private final CommandLine line =
      new CommandLine(new Console(System.out, new PrintStream(err, true), false));

  @Test
  void aLostMemberIsFour() {
    assertThat(line.report(new ClusterException("member 2 was lost"))).isEqualTo(4);
    assertThat(err.toString().strip()).isEqualTo("error: member 2 was lost");
  }

  @Test
  void aFullHeapIsExplained() {
    assertThat(line.report(new OutOfMemoryError("Java heap space"))).isEqualTo(2);
    assertThat(err.toString()).contains("out of memory", "TESSERA_JAVA_OPTS=-Xmx").hasLineCount(1);
  }

  @Test
  void outputThatIsLostIsAFailure() {
    PrintStream closed = new PrintStream(new ByteArrayOutputStream());
    closed.close();
    Console console = new Console(closed, new PrintStream(err, true), false);
    assertThat(new CommandLine(console).execute(List.of("list"))).isEqualTo(2);
    assertThat(err.toString()).contains("cannot write to stdout");
  }

  @Test
  void onlyABugShowsItsStack() {
    assertThat(line.report(new IllegalStateException("oops"))).isOne();
    assertThat(err.toString()).contains("a bug", "oops", "\tat ");
  }
}
