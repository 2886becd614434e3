package org.tesserafem.cluster.internal.members;

import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.tesserafem.base.internal.Services;
import org.tesserafem.base.internal.WireReader;
import org.tesserafem.base.internal.WireWriter;
import org.tesserafem.cluster.internal.Daemons;
import org.tesserafem.cluster.internal.members.Control.Word;
import org.tesserafem.cluster.internal.net.Line;
import org.tesserafem.cluster.internal.net.Network;

/** A member's desk: it takes one task at a time, and ends it when its submitter has gone. */
final class Host implements Network.Receiver {
  private static final long POLL_MILLIS = 100;
  private static final long SWEEP_MILLIS = 5000;

  private final BlockingQueue<Request> requests = new LinkedBlockingQueue<>();
  private final Consumer<String> log;
  private volatile @Nullable Share share;
  private @Nullable Job reservation;
  private int ticksUnconnected;

  private record Request(Control control, Line line) {}

  Host(Consumer<String> log) {
    this.log = log;
  }

  @Override
  public void received(byte[] frame, Line from) {
    long attempt = Link.attempt(frame);
    Share current = share;
    if (attempt == Control.MARK) {
      requests.add(new Request(Control.of(frame), from));
    } else if (current != null && attempt == current.job().attempt()) {
      current.receive(frame);
    }
  }

  /** Serves until Hazelcast stops. */
  void serve(Network network) throws InterruptedException {
    Network.onOutOfMemory(this::fail);
    Daemons.start("tessera-sweep", () -> sweep(network));
    long lastTick = System.nanoTime();
    while (network.isRunning()) {
      try {
        Request request = requests.poll(POLL_MILLIS, TimeUnit.MILLISECONDS);
        if (request != null) {
          handle(request, network);
        }
        if (System.nanoTime() - lastTick >= Watchdog.TICK_MILLIS * 1_000_000) {
          lastTick = System.nanoTime();
          tick();
        }
        tidy(network);
      } catch (OutOfMemoryError e) {
        fail(e);
      }
    }
  }

  private void fail(OutOfMemoryError shortage) {
    Share current = share;
    if (current != null) {
      current.fail(shortage);
    }
  }

  private void tick() {
    ticksUnconnected++;
    Share current = share;
    if (current != null) {
      current.tick();
    }
  }

  private void tidy(Network network) {
    if (reservation != null && !network.has(reservation.submitter())) {
      release("the job was cancelled, as its submitter has gone");
    }
    Share current = share;
    if (reservation == null && current != null && current.hasEnded()) {
      share = null;
      // Spares the next job a collection of this one's matrices in the middle of its work.
      System.gc();
    }
  }

  private void release(String why) {
    stop();
    reservation = null;
    log.accept(why);
  }

  private void stop() {
    Share current = share;
    if (current != null) {
      current.abort();
    }
  }

  private void handle(Request request, Network network) {
    Control control = request.control();
    if (control.word() == Word.OFFER) {
      Job job = Job.read(new WireReader(control.body()));
      request.line().write(consider(job, control.member(), request.line(), network).frame());
    } else if (reservation != null && reservation.task() == control.subject()) {
      if (control.word() == Word.RELEASE) {
        release("the job has ended");
      } else {
        stop();
      }
    }
  }

  private Control consider(Job job, int self, Line submitter, Network network) {
    if (reservation != null && reservation.task() != job.task()) {
      return new Control(Word.BUSY, job.attempt(), self);
    }
    Share earlier = share;
    if (earlier != null && earlier.job().attempt() == job.attempt()) {
      return new Control(Word.READY, job.attempt(), self);
    }
    // A shortage of memory can close the very line on which it was to be told.
    Throwable failure =
        earlier != null && earlier.job().task() == job.task() ? earlier.failure() : null;
    if (failure != null) {
      return new Control(Word.REFUSED, job.attempt(), self, Failures.pack(failure));
    }
    stop();
    if (!network.has(job.submitter())) {
      return new Control(Word.SOON, job.attempt(), self);
    }
    if (reservation == null) {
      log.accept("took a job, as member " + (self + 1) + " of " + job.members().size());
    }
    if (reservation == null || reservation.attempt() != job.attempt()) {
      ticksUnconnected = 0;
    }
    reservation = job;
    if (earlier != null && !earlier.hasEnded()) {
      ticksUnconnected = 0;
      return new Control(Word.SOON, job.attempt(), self);
    }
    return start(job, self, submitter, network);
  }

  private Control start(Job job, int self, Line submitter, Network network) {
    Map<Integer, Line> lines = new HashMap<>(Map.of(job.submitterNumber(), submitter));
    int missing = -1;
    for (int member = 0; member < job.members().size(); member++) {
      Line line = member == self ? null : network.lineTo(job.members().get(member));
      if (line != null) {
        lines.put(member, line);
      } else if (member != self) {
        missing = member;
      }
    }
    if (missing >= 0) {
      WireWriter number = new WireWriter();
      number.putInt(missing);
      Word word = ticksUnconnected > job.patience() ? Word.UNREACHABLE : Word.SOON;
      return new Control(word, job.attempt(), self, number.toBytes());
    }
    try {
      SubdomainProgram program =
          Services.named(SubdomainProgram.class, SubdomainProgram::name, "program", job.program());
      program.check(job.common());
      share = new Share(job, self, program, lines, network.store());
      return new Control(Word.READY, job.attempt(), self);
    } catch (RuntimeException | LinkageError e) {
      log.accept("refused the job: " + e.getMessage());
      return new Control(Word.REFUSED, job.attempt(), self, Failures.pack(e));
    }
  }

  private void sweep(Network network) {
    while (network.isRunning()) {
      try {
        Thread.sleep(SWEEP_MILLIS);
        if (network.store().sweep(network::has) > 0) {
          log.accept("dropped the checkpoints of an earlier job");
        }
      } catch (InterruptedException e) {
        return;
      } catch (RuntimeException | OutOfMemoryError e) {
        // The cluster is changing, or a job has filled the heap. The next round will do.
      }
    }
  }
}
