package org.tesserafem.cluster.internal.members;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;
import org.tesserafem.base.ClusterException;
import org.tesserafem.base.InputException;
import org.tesserafem.cluster.internal.members.Control.Word;
import org.tesserafem.cluster.internal.members.Failures.Failure;
import org.tesserafem.cluster.internal.net.Line;
import org.tesserafem.cluster.internal.net.Network;
import org.tesserafem.cluster.internal.net.Peer;

/**
 * Runs tasks on members, attempt after attempt until one ends. Only the submitter starts attempts,
 * so of the two sides of a split network only its own can finish.
 */
final class Submitter implements Network.Receiver {
  /** How many attempts in a row may lose a frame without gaining a checkpoint. */
  private static final int MOST_RETRIES = 6;

  /** What a member's heap holds beside its subdomains, in bytes. */
  private static final long OVERHEAD = 96L << 20;

  private final Roster roster;
  private final List<Peer> members = new ArrayList<>();
  private final List<String> losses = new ArrayList<>();
  private volatile @Nullable Attempt current;

  Submitter(Roster roster) {
    this.roster = roster;
  }

  /** Takes the members, in the order in which every submitter of the cluster would. */
  void enlist(List<Peer> peers) {
    members.addAll(peers);
  }

  /** Records a member that was lost before it could be enlisted. */
  void lose(String how) {
    losses.add(how);
  }

  int losses() {
    return losses.size();
  }

  @Override
  public void received(byte[] frame, Line from) {
    Attempt attempt = current;
    if (attempt != null) {
      attempt.receive(frame);
    }
  }

  List<byte[]> run(Network network, Task task) {
    if (task.subdomains() < 1) {
      throw new InputException(
          "the count of subdomains is " + task.subdomains() + "; choose 1 or more");
    }
    long id = unique();
    try {
      return persist(network, task, id);
    } catch (InterruptedException e) {
      throw cancelled();
    } finally {
      current = null;
      members.forEach(member -> tell(network, member, Word.RELEASE, id));
    }
  }

  static CancellationException cancelled() {
    Thread.currentThread().interrupt();
    return new CancellationException("the solve was interrupted");
  }

  private List<byte[]> persist(Network network, Task task, long id) throws InterruptedException {
    Job.Stamp checkpoint = null;
    int told = 0;
    for (int retries = 0; retries <= MOST_RETRIES; retries++) {
      if (members.isEmpty()) {
        throw new ClusterException(
            String.join("\n", losses) + "\nno member is left; start members, and run again");
      }
      for (; told < losses.size(); told++) {
        task.note(
            losses.get(told)
                + "; the "
                + (members.size() == 1 ? "last one goes" : "other " + members.size() + " go")
                + " on without it");
      }
      Job job =
          new Job(
              network.id(),
              id,
              unique(),
              task.program(),
              task.common(),
              task.subdomains(),
              List.copyOf(members),
              checkpoint,
              roster.patience());
      Attempt attempt = new Attempt(job, task, network, roster);
      current = attempt;
      try (attempt) {
        return attempt.run();
      } catch (Attempt.Setback setback) {
        members.forEach(member -> tell(network, member, Word.STOP, id));
        if (setback.failure != null) {
          throw Failures.unchecked(explain(setback.failure, setback, job, task));
        }
        if (setback.member >= 0) {
          Peer lost = members.remove(setback.member);
          tell(network, lost, Word.RELEASE, id);
          Failure fate = roster.dismiss(lost);
          if (fate.isShortage()) {
            throw Failures.unchecked(explain(fate, setback, job, task));
          }
          losses.add(roster.name(lost) + " was lost: " + fate.message());
        }
        if (setback.member >= 0 || !Objects.equals(checkpoint, attempt.checkpoint())) {
          retries = -1;
        }
        checkpoint = attempt.checkpoint();
      }
    }
    throw new ClusterException(
        "the connections between the members broke again and again; check the network");
  }

  private Throwable explain(Failure failure, Attempt.Setback setback, Job job, Task task) {
    if (setback.member < 0) {
      return new OutOfMemoryError("Java heap space");
    }
    String name = roster.name(job.members().get(setback.member));
    if (!failure.isShortage()) {
      return setback.refusal ? failure.asRefusalBy(name) : failure.on(name);
    }
    int share = (task.subdomains() - 1) / job.members().size() + 1;
    // The estimate is rough, and the failure shows that this heap is too small.
    long needed = Math.max(OVERHEAD + share * task.memory(), failure.heapBytes() * 3 / 2) >> 20;
    String shortage =
        name
            + " ran out of memory with a heap of "
            + (failure.heapBytes() >> 20)
            + " MB, and needs about "
            + needed
            + " MB; "
            + roster.advice(needed);
    return losses.isEmpty()
        ? new OutOfMemoryError(shortage)
        : new ClusterException(
            String.join("\n", losses) + "\ntoo few members are left: " + shortage);
  }

  private static void tell(Network network, Peer member, Word word, long task) {
    Line line = network.isRunning() ? network.lineTo(member) : null;
    if (line != null) {
      line.write(new Control(word, task, 0).frame());
    }
  }

  /** Returns a number that no other task or attempt has, and that is not {@link Control#MARK}. */
  private static long unique() {
    return UUID.randomUUID().getLeastSignificantBits();
  }
}
