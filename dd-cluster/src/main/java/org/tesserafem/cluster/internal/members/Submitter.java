package org.tesserafem.cluster.internal.members;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.tesserafem.cluster.internal.members.Message.Kind;

/** Runs one job after another on a cluster. It does not know who started the members. */
final class Submitter implements Network.Listener {
  private static final byte[] NOTHING = new byte[0];

  private final BlockingQueue<Message> inbox = new LinkedBlockingQueue<>();
  private final Consumer<Throwable> onBreak;
  private volatile @Nullable Throwable breakage;
  private int jobNumber;

  /** Makes a submitter that reports a lost member or message, in a job or between two. */
  Submitter(Consumer<Throwable> onBreak) {
    this.onBreak = onBreak;
  }

  @Override
  public void received(Message message) {
    if (message.kind() == Kind.BROKEN) {
      broke(Failures.unpack(message.bytes()));
    } else {
      inbox.add(message);
    }
  }

  @Override
  public void broke(Throwable cause) {
    onBreak.accept(cause);
  }

  /** Makes the running job, and every later one, throw this. */
  void stop(Throwable cause) {
    breakage = cause;
    inbox.add(Message.control(Kind.BROKEN, 0, 0, NOTHING));
  }

  List<byte[]> run(Network network, Job job, IntFunction<byte[]> input, Consumer<byte[]> progress)
      throws InterruptedException {
    jobNumber++;
    Map<Integer, byte[]> results = new TreeMap<>();
    try {
      tellAll(network, Kind.START, job.pack());
      for (int subdomain = 0; subdomain < job.subdomains(); subdomain++) {
        network.send(
            job.memberOf(subdomain),
            Message.control(Kind.INPUT, jobNumber, subdomain, input.apply(subdomain)));
        while (!inbox.isEmpty()) {
          readNext(results, progress);
        }
      }
      while (results.size() < job.subdomains()) {
        readNext(results, progress);
      }
      return List.copyOf(results.values());
    } finally {
      if (results.size() < job.subdomains() && breakage == null) {
        tellAll(network, Kind.ABORT, NOTHING);
      }
    }
  }

  private void readNext(Map<Integer, byte[]> results, Consumer<byte[]> progress)
      throws InterruptedException {
    Throwable cause = breakage;
    if (cause != null) {
      throw Failures.unchecked(cause);
    }
    Message message = inbox.take();
    if (message.job() == jobNumber) {
      switch (message.kind()) {
        case RESULT -> results.put(message.from(), message.bytes());
        case PROGRESS -> progress.accept(message.bytes());
        case FAILED -> throw Failures.unchecked(Failures.unpack(message.bytes()));
        default -> throw new IllegalStateException("the submitter was sent " + message.kind());
      }
    }
  }

  private void tellAll(Network network, Kind kind, byte[] bytes) {
    for (int member = 0; member < network.members(); member++) {
      network.send(member, Message.control(kind, jobNumber, 0, bytes));
    }
  }
}
