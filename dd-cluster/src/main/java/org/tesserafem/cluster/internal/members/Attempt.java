package org.tesserafem.cluster.internal.members;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;
import org.tesserafem.base.internal.WireReader;
import org.tesserafem.base.internal.WireWriter;
import org.tesserafem.cluster.internal.Daemons;
import org.tesserafem.cluster.internal.members.Control.Word;
import org.tesserafem.cluster.internal.members.Message.Kind;
import org.tesserafem.cluster.internal.net.Line;
import org.tesserafem.cluster.internal.net.Network;
import org.tesserafem.cluster.internal.net.Peer;

/** The submitter's side of one attempt: it reserves the members, feeds them and watches them. */
final class Attempt implements AutoCloseable {
  private static final long POLL_MILLIS = 100;
  private static final long RETRY_MILLIS = 10;
  private static final byte[] NOTHING = new byte[0];

  private final Job job;
  private final Task task;
  private final Network network;
  private final Roster roster;
  private final AtomicReferenceArray<@Nullable Link> links;
  private final AtomicIntegerArray answersHeard;
  private final BlockingQueue<Control> answers = new LinkedBlockingQueue<>();
  private final BlockingQueue<Message> inbox = new LinkedBlockingQueue<>();
  private final Map<Integer, byte[]> results = new TreeMap<>();
  private final Map<Integer, Integer> savedParts = new HashMap<>();
  private Job.@Nullable Stamp checkpoint;
  private volatile int offered;
  private volatile boolean over;

  /**
   * Ends an attempt.
   *
   * <p>It names a member, or -1 if only a frame was lost. With a failure that member failed, and
   * without one it is gone.
   */
  static final class Setback extends Exception {
    private static final long serialVersionUID = 1L;

    final int member;
    final transient Failures.@Nullable Failure failure;
    final boolean refusal;

    Setback(int member, Failures.@Nullable Failure failure, boolean refusal) {
      super(null, null, false, false);
      this.member = member;
      this.failure = failure;
      this.refusal = refusal;
    }
  }

  Attempt(Job job, Task task, Network network, Roster roster) {
    this.job = job;
    this.task = task;
    this.network = network;
    this.roster = roster;
    checkpoint = job.checkpoint();
    links = new AtomicReferenceArray<>(job.members().size());
    answersHeard = new AtomicIntegerArray(job.members().size());
  }

  /** Returns the last checkpoint that all subdomains saved, in this attempt or before it. */
  Job.@Nullable Stamp checkpoint() {
    return checkpoint;
  }

  List<byte[]> run() throws Setback, InterruptedException {
    Daemons.start("tessera-watchdog", this::watch);
    // All submitters go in the same order, so no two hold members that the other waits for.
    for (int member = 0; member < job.members().size(); member++) {
      offered = member + 1;
      reserve(member);
    }
    for (int subdomain = 0; subdomain < job.subdomains(); subdomain++) {
      send(job.memberOf(subdomain), Message.of(Kind.INPUT, subdomain, task.input(subdomain)));
      while (!inbox.isEmpty()) {
        read(inbox.take());
      }
    }
    while (results.size() < job.subdomains()) {
      read(inbox.take());
    }
    return List.copyOf(results.values());
  }

  private void reserve(int member) throws Setback, InterruptedException {
    WireWriter body = new WireWriter();
    job.write(body);
    byte[] offer = new Control(Word.OFFER, job.attempt(), member, body.toBytes()).frame();
    Line line = null;
    while (true) {
      while (!inbox.isEmpty()) {
        read(inbox.take());
      }
      if (line == null) {
        line = network.lineTo(job.members().get(member));
        links.set(
            member,
            line == null ? null : new Link(job.attempt(), job.submitterNumber(), line::write));
      }
      if (line != null && !line.write(offer)) {
        throw new Setback(-1, null, false);
      }
      Control answer =
          answers.poll(line == null ? RETRY_MILLIS : 2 * POLL_MILLIS, TimeUnit.MILLISECONDS);
      if (answer != null && answer.member() == member && isReady(answer)) {
        return;
      }
    }
  }

  private boolean isReady(Control answer) throws Setback, InterruptedException {
    switch (answer.word()) {
      case READY -> {
        return true;
      }
      case REFUSED -> throw new Setback(answer.member(), Failures.unpack(answer.body()), true);
      case UNREACHABLE -> throw new Setback(new WireReader(answer.body()).getInt(), null, false);
      case BUSY -> {
        task.note("the members have another job, and this one waits its turn");
        Thread.sleep(POLL_MILLIS);
      }
      default -> Thread.sleep(RETRY_MILLIS);
    }
    return false;
  }

  private void read(Message message) throws Setback {
    switch (message.kind()) {
      case RESULT -> results.put(message.from(), message.bytes());
      case PROGRESS -> {
        task.progress(message.bytes());
        if (message.bytes().length > Message.LONG_PROGRESS) {
          send(job.memberOf(message.from()), Message.of(Kind.TAKEN, 0, NOTHING));
        }
      }
      case SAVED -> {
        if (savedParts.merge(message.channel(), 1, Integer::sum) == job.subdomains()) {
          savedParts.remove(message.channel());
          checkpoint = new Job.Stamp(job.attempt(), message.channel());
        }
      }
      case FAILED -> throw new Setback(message.channel(), Failures.unpack(message.bytes()), false);
      case BROKEN -> throw new Setback(message.channel(), null, false);
      default -> throw new IllegalStateException("the submitter was sent " + message.kind());
    }
  }

  private void send(int member, Message message) {
    try {
      Objects.requireNonNull(links.get(member)).send(message);
    } catch (Link.Broken e) {
      breakOff(-1);
    }
  }

  /** Takes a frame, of this attempt or another, on the network's thread. */
  void receive(byte[] frame) {
    if (Link.attempt(frame) == Control.MARK) {
      Control answer = Control.of(frame);
      if (answer.subject() == job.attempt()) {
        answersHeard.incrementAndGet(answer.member());
        answers.add(answer);
      }
    } else if (Link.attempt(frame) == job.attempt() && !over) {
      try {
        Message message = Objects.requireNonNull(links.get(Link.sender(frame))).receive(frame);
        if (message != null) {
          inbox.add(message);
          if (message.kind() == Kind.FAILED || message.kind() == Kind.BROKEN) {
            close();
          }
        }
      } catch (Link.Broken e) {
        breakOff(-1);
      } catch (OutOfMemoryError e) {
        close();
        inbox.add(Message.numbered(Kind.FAILED, -1, Failures.pack(e)));
      }
    }
  }

  private void watch() {
    Watchdog[] watchdogs = new Watchdog[job.members().size()];
    Arrays.setAll(watchdogs, member -> new Watchdog(roster.patience()));
    try {
      for (long poll = 1; !over; poll++) {
        Thread.sleep(POLL_MILLIS);
        boolean tick = poll % (Watchdog.TICK_MILLIS / POLL_MILLIS) == 0;
        for (int member = 0; member < watchdogs.length && !over; member++) {
          Peer peer = job.members().get(member);
          if (roster.hasEnded(peer)
              || !network.has(peer.id())
              || (tick && member < offered && isSilent(member, watchdogs[member]))) {
            breakOff(member);
          }
        }
      }
    } catch (InterruptedException | Link.Broken | OutOfMemoryError e) {
      breakOff(-1);
    }
  }

  private boolean isSilent(int member, Watchdog watchdog) {
    Link link = links.get(member);
    if (link != null) {
      link.beat();
    }
    long heard = answersHeard.get(member) + (link == null ? 0 : link.framesHeard());
    return watchdog.isLost(heard, roster.processorNanos(job.members().get(member)));
  }

  /** Ends the attempt behind what has already come, so that its checkpoints count. */
  private void breakOff(int member) {
    close();
    inbox.add(Message.numbered(Kind.BROKEN, member, NOTHING));
  }

  /** Stops watching and listening, and frees a sender that waits. */
  @Override
  public void close() {
    over = true;
    for (int member = 0; member < links.length(); member++) {
      Link link = links.get(member);
      if (link != null) {
        link.close();
      }
    }
  }
}
