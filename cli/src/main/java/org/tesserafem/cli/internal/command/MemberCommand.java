package org.tesserafem.cli.internal.command;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.function.Consumer;
import org.tesserafem.cli.internal.output.Console;
import org.tesserafem.cluster.internal.members.StandingMember;
import org.tesserafem.cluster.internal.net.Endpoint;
import org.tesserafem.cluster.internal.net.Secret;

/** {@code tessera member}. */
final class MemberCommand implements Command {
  @Override
  public Syntax syntax() {
    return new Syntax(
        "member",
        List.of(),
        "Start a member that waits for work. It needs TESSERA_SECRET.",
        List.of(Option.BIND, Option.JOIN, Option.PATIENCE, Option.PLUGINS));
  }

  @Override
  public void run(Arguments arguments, Console console) {
    Endpoint bind = Endpoint.parseOwn(arguments.text(Option.BIND, Endpoint.LOOPBACK.host()));
    List<Endpoint> join = arguments.addresses(Option.JOIN);
    int patience =
        arguments.has(Option.PATIENCE)
            ? arguments.count(Option.PATIENCE, 3, 3600)
            : StandingMember.PATIENCE;
    Secret secret = Secret.fromEnvironment();
    VectorModule.await();
    Consumer<String> log =
        line -> console.err().println(Instant.now().truncatedTo(ChronoUnit.SECONDS) + " " + line);
    Plugins.with(
        arguments.plugins(), () -> StandingMember.serve(bind, join, patience, secret, log));
  }
}
