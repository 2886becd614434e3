package org.tesserafem.cluster.internal.members;

import com.hazelcast.cluster.MembershipEvent;
import com.hazelcast.cluster.MembershipListener;
import com.hazelcast.config.Config;
import com.hazelcast.core.Hazelcast;
import com.hazelcast.core.HazelcastInstance;
import com.hazelcast.topic.ITopic;
import java.util.concurrent.atomic.AtomicLongArray;
import org.tesserafem.base.ClusterException;

/**
 * One JVM's place in the cluster: a Hazelcast instance, a topic to listen on, and a link to every
 * other JVM. Members are numbered from 0, and the submitter comes after them.
 */
final class Network {
  /** Is told what arrives, on Hazelcast's event thread, which it must not keep waiting. */
  interface Listener {
    void received(Message message);

    /** Tells that a member or a message was lost. */
    void broke(Throwable cause);
  }

  private static final long BEAT_MILLIS = 1000;
  private static final long POLL_MILLIS = 5;

  private final HazelcastInstance instance;
  private final int self;
  private final int members;
  private final Link[] links;
  private final AtomicLongArray framesHeard;
  private volatile boolean subscribed;
  private volatile boolean closed;

  /** Starts Hazelcast, and returns once it has joined. */
  Network(Config config, int self, int members) {
    this.self = self;
    this.members = members;
    links = new Link[members + 1];
    framesHeard = new AtomicLongArray(members + 1);
    instance = Hazelcast.newHazelcastInstance(config);
  }

  int self() {
    return self;
  }

  int members() {
    return members;
  }

  int port() {
    return instance.getCluster().getLocalMember().getAddress().getPort();
  }

  /** Waits until this JVM sees all the others. */
  void awaitJoins() throws InterruptedException {
    while (!closed && instance.getCluster().getMembers().size() <= members) {
      Thread.sleep(POLL_MILLIS);
    }
  }

  /**
   * Starts to listen and to beat. Every JVM must be past {@link #awaitJoins}: a subscription that
   * reaches a member while it joins may go unanswered for minutes.
   */
  void open(Listener listener) {
    instance.getCluster().addMembershipListener(new Departures(listener));
    for (int peer = 0; peer <= members; peer++) {
      ITopic<byte[]> topic = inbox(peer);
      links[peer] = new Link(self, frame -> publish(topic, frame));
    }
    inbox(self).addMessageListener(event -> receive(event.getMessageObject(), listener));
    subscribed = true;
    Daemons.start("tessera-beat", () -> beat(listener));
  }

  /** Waits until every member listens: a topic drops what is published before that. */
  void awaitMembers() throws InterruptedException {
    for (int member = 0; member < members; member++) {
      while (!closed && framesHeard(member) == 0) {
        Thread.sleep(POLL_MILLIS);
      }
    }
  }

  long framesHeard(int peer) {
    return framesHeard.get(peer);
  }

  void send(int peer, Message message) {
    links[peer].send(message);
  }

  /** Frees every waiting sender, and leaves the cluster without ceremony. */
  void close() {
    closed = true;
    if (subscribed) {
      for (Link link : links) {
        link.close();
      }
    }
    instance.getLifecycleService().terminate();
  }

  private ITopic<byte[]> inbox(int peer) {
    return instance.getTopic("inbox-" + peer);
  }

  private static void publish(ITopic<byte[]> topic, byte[] frame) {
    try {
      topic.publish(frame);
    } catch (RuntimeException e) {
      throw new ClusterException("a message could not be sent to a member; run again", e);
    }
  }

  private void receive(byte[] frame, Listener listener) {
    try {
      int peer = Link.sender(frame);
      if (framesHeard.getAndIncrement(peer) == 0 && subscribed) {
        // The peer may have subscribed too late for this JVM's first beat.
        links[peer].beat();
      }
      Message message = links[peer].receive(frame);
      if (message != null) {
        listener.received(message);
      }
    } catch (RuntimeException | Error e) {
      listener.broke(e);
    }
  }

  private void beat(Listener listener) {
    try {
      while (!closed) {
        for (int peer = 0; peer <= members; peer++) {
          if (peer != self) {
            links[peer].beat();
          }
        }
        Thread.sleep(BEAT_MILLIS);
      }
    } catch (InterruptedException | RuntimeException | Error e) {
      listener.broke(e);
    }
  }

  private record Departures(Listener listener) implements MembershipListener {
    @Override
    public void memberAdded(MembershipEvent event) {}

    @Override
    public void memberRemoved(MembershipEvent event) {
      listener.broke(
          new ClusterException(
              "the member at " + event.getMember().getAddress() + " was lost; run again"));
    }
  }
}
