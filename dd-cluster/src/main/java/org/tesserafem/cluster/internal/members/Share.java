package org.tesserafem.cluster.internal.members;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;
import org.tesserafem.cluster.internal.Checkpoints;
import org.tesserafem.cluster.internal.Communicator;
import org.tesserafem.cluster.internal.Daemons;
import org.tesserafem.cluster.internal.Mailbox;
import org.tesserafem.cluster.internal.Transport;
import org.tesserafem.cluster.internal.members.Message.Kind;
import org.tesserafem.cluster.internal.net.Line;
import org.tesserafem.cluster.internal.net.Store;

/** A member's share of one attempt: a thread for each of its subdomains, and their links. */
final class Share {
  private static final byte[] NOTHING = new byte[0];

  private final Job job;
  private final int self;
  private final SubdomainProgram program;
  private final Store store;
  private final ClassLoader plugins = Thread.currentThread().getContextClassLoader();
  private final Link[] links;
  private final Watchdog[] watchdogs;
  private final ConcurrentMap<Integer, Mailbox> mailboxes = new ConcurrentHashMap<>();
  private final List<Thread> threads = new CopyOnWriteArrayList<>();
  private final Semaphore unreadProgress = new Semaphore(1);
  private final AtomicBoolean over = new AtomicBoolean();
  private volatile @Nullable Throwable failure;
  private volatile @Nullable Message lastWord;
  private volatile boolean dismissed;

  /** Takes a line to every other member, and to the submitter. */
  Share(Job job, int self, SubdomainProgram program, Map<Integer, Line> lines, Store store) {
    this.job = job;
    this.self = self;
    this.program = program;
    this.store = store;
    links = new Link[job.members().size() + 1];
    lines.forEach((peer, line) -> links[peer] = new Link(job.attempt(), self, line::write));
    watchdogs = new Watchdog[job.members().size()];
    Arrays.setAll(watchdogs, member -> new Watchdog(job.patience()));
  }

  Job job() {
    return job;
  }

  @Nullable Throwable failure() {
    return failure;
  }

  boolean hasEnded() {
    return over.get() && threads.stream().noneMatch(Thread::isAlive);
  }

  void receive(byte[] frame) {
    try {
      Message message = over.get() ? null : links[Link.sender(frame)].receive(frame);
      if (message == null) {
        return;
      }
      switch (message.kind()) {
        case INPUT -> start(message.to(), message.bytes());
        case DATA ->
            mailbox(message.to()).deliver(message.from(), message.channel(), message.array());
        case TAKEN -> unreadProgress.release();
        default -> throw new IllegalStateException("a member was sent " + message.kind());
      }
    } catch (RuntimeException | Error e) {
      fail(e);
    }
  }

  /** Beats on the links in use, and accuses a member that has fallen silent. */
  void tick() {
    try {
      if (!dismissed) {
        Message word = lastWord;
        links[job.submitterNumber()].beat();
        if (word != null) {
          // The first try may have lacked the memory.
          tell(word);
        }
      }
      for (int member = 0; member < watchdogs.length && !over.get(); member++) {
        if (member != self && links[member].isUsed()) {
          links[member].beat();
          if (watchdogs[member].isLost(links[member].framesHeard(), -1)) {
            end(Message.numbered(Kind.BROKEN, member, NOTHING));
          }
        }
      }
    } catch (Link.Broken e) {
      fail(e);
    }
  }

  /** Ends the subdomains at their next message, on the submitter's word. */
  void abort() {
    dismissed = true;
    over.set(true);
    free();
    links[job.submitterNumber()].close();
  }

  /** Ends the subdomains, and tells the submitter of the first cause. */
  void fail(Throwable cause) {
    if (cause instanceof Link.Broken) {
      end(Message.numbered(Kind.BROKEN, -1, NOTHING));
    } else if (over.compareAndSet(false, true)) {
      failure = cause;
      free();
      sayLast(Message.numbered(Kind.FAILED, self, Failures.pack(cause)));
    }
  }

  private void end(Message why) {
    if (over.compareAndSet(false, true)) {
      free();
      sayLast(why);
    }
  }

  private void sayLast(Message word) {
    lastWord = word;
    try {
      tell(word);
    } catch (Link.Broken | OutOfMemoryError e) {
      // The submitter sees a closed line for itself, and the next tick tries again.
    }
  }

  private void free() {
    mailboxes.values().forEach(Mailbox::close);
    unreadProgress.release(job.subdomains());
    for (int member = 0; member < job.members().size(); member++) {
      if (member != self) {
        links[member].close();
      }
    }
  }

  private void tell(Message message) {
    links[job.submitterNumber()].send(message);
  }

  private Mailbox mailbox(int subdomain) {
    // No spinning: it would take the core from the thread that brings the message.
    return mailboxes.computeIfAbsent(subdomain, key -> new Mailbox(0));
  }

  private void start(int subdomain, byte[] input) {
    Route route = new Route(subdomain, mailbox(subdomain));
    // The thread gives up its hold on the input, so that the program can free it.
    Queue<byte[]> handOver = new ArrayDeque<>(List.of(input));
    threads.add(Daemons.start("subdomain-" + subdomain, () -> route.run(handOver)));
  }

  /** One subdomain: its neighbours on this member are reached in memory, the others by a link. */
  private final class Route implements Transport {
    private final int rank;
    private final Mailbox mailbox;

    Route(int rank, Mailbox mailbox) {
      this.rank = rank;
      this.mailbox = mailbox;
    }

    void run(Queue<byte[]> input) {
      try {
        Thread.currentThread().setContextClassLoader(plugins);
        Communicator communicator = new Communicator(rank, job.subdomains(), this);
        Checkpoints checkpoints =
            new StoredCheckpoints(
                job,
                store,
                communicator,
                this,
                number -> tell(Message.numbered(Kind.SAVED, number, NOTHING)));
        SubdomainProgram.Setting setting =
            new SubdomainProgram.Setting(communicator, job.common(), this::report, checkpoints);
        tell(Message.of(Kind.RESULT, rank, program.run(setting, input.remove())));
      } catch (Throwable cause) {
        fail(cause);
      }
    }

    private void report(byte[] progress) {
      checkOpen();
      if (progress.length > Message.LONG_PROGRESS) {
        unreadProgress.acquireUninterruptibly();
      }
      tell(Message.of(Kind.PROGRESS, rank, progress));
    }

    @Override
    public void checkOpen() {
      if (over.get()) {
        throw new Mailbox.ClosedException();
      }
    }

    @Override
    public void send(int to, int channel, Object array) {
      checkOpen();
      int member = job.memberOf(Objects.checkIndex(to, job.subdomains()));
      if (member == self) {
        mailbox(to).deliver(rank, channel, array);
      } else {
        links[member].send(new Message(Kind.DATA, rank, to, channel, array));
      }
    }

    @Override
    public Object receive(int from, int channel) {
      checkOpen();
      return mailbox.take(from, channel);
    }
  }
}
