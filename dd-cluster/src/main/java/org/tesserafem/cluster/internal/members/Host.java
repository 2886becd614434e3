package org.tesserafem.cluster.internal.members;

import java.util.ArrayDeque;
import java.util.List;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;
import org.tesserafem.base.internal.Services;
import org.tesserafem.cluster.internal.Communicator;
import org.tesserafem.cluster.internal.Mailbox;
import org.tesserafem.cluster.internal.Transport;
import org.tesserafem.cluster.internal.members.Message.Kind;

/** A member's work: it runs its subdomains of one job after another, a thread each. */
final class Host implements Network.Listener {
  private final Network network;
  private final AtomicBoolean broken = new AtomicBoolean();
  private volatile Attempt current = new Attempt(0);

  Host(Network network) {
    this.network = network;
  }

  @Override
  public void received(Message message) {
    // Another member's data may come before the submitter's word of the job.
    if (message.job() > current.number) {
      current.abort();
      current = new Attempt(message.job());
    }
    Attempt attempt = current;
    if (message.job() < attempt.number) {
      return;
    }
    switch (message.kind()) {
      case START -> attempt.job = Job.unpack(message.bytes());
      case INPUT -> attempt.start(message.to(), message.bytes());
      case DATA ->
          attempt.mailbox(message.to()).deliver(message.from(), message.channel(), message.array());
      case ABORT -> attempt.abort();
      default -> throw new IllegalStateException("a member was sent " + message.kind());
    }
  }

  @Override
  public void broke(Throwable cause) {
    if (!broken.getAndSet(true)) {
      current.abort();
      tell(Kind.BROKEN, 0, 0, Failures.pack(cause, network.self()));
    }
  }

  private void tell(Kind kind, int job, int subdomain, byte[] bytes) {
    network.send(network.members(), Message.control(kind, job, subdomain, bytes));
  }

  /** This member's share of one job. */
  private final class Attempt {
    private final int number;
    private final ConcurrentMap<Integer, Mailbox> mailboxes = new ConcurrentHashMap<>();
    private @Nullable Job job;
    private volatile boolean aborted;

    Attempt(int number) {
      this.number = number;
    }

    Mailbox mailbox(int subdomain) {
      // No spinning: it would take the core from the threads that bring the message.
      return mailboxes.computeIfAbsent(subdomain, key -> new Mailbox(0));
    }

    void abort() {
      aborted = true;
      mailboxes.values().forEach(Mailbox::close);
    }

    void start(int subdomain, byte[] input) {
      Route route = new Route(this, Objects.requireNonNull(job), subdomain, mailbox(subdomain));
      // The thread gives up its hold on the input, so that the program can free it.
      Queue<byte[]> handOver = new ArrayDeque<>(List.of(input));
      if (!aborted) {
        Daemons.start("subdomain-" + subdomain, () -> route.run(handOver));
      }
    }
  }

  /** One subdomain: its neighbours on this member are reached in memory, the others by a link. */
  private final class Route implements Transport {
    private final Attempt attempt;
    private final Job job;
    private final int rank;
    private final Mailbox mailbox;

    Route(Attempt attempt, Job job, int rank, Mailbox mailbox) {
      this.attempt = attempt;
      this.job = job;
      this.rank = rank;
      this.mailbox = mailbox;
    }

    void run(Queue<byte[]> input) {
      try {
        byte[] result =
            Services.named(SubdomainProgram.class, SubdomainProgram::name, "program", job.program())
                .run(
                    new Communicator(rank, job.subdomains(), this),
                    input.remove(),
                    note -> tell(Kind.PROGRESS, attempt.number, rank, note));
        tell(Kind.RESULT, attempt.number, rank, result);
      } catch (Throwable failure) {
        if (!attempt.aborted) {
          tell(Kind.FAILED, attempt.number, rank, Failures.pack(failure, network.self()));
          attempt.abort();
        }
      }
    }

    @Override
    public void send(int to, int channel, Object array) {
      int member = job.memberOf(Objects.checkIndex(to, job.subdomains()));
      if (member == network.self()) {
        attempt.mailbox(to).deliver(rank, channel, array);
      } else {
        network.send(member, new Message(Kind.DATA, attempt.number, rank, to, channel, array));
      }
    }

    @Override
    public Object receive(int from, int channel) {
      return mailbox.take(from, channel);
    }
  }
}
