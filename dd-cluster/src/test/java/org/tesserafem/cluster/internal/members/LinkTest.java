package org.tesserafem.cluster.internal.members;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.tesserafem.cluster.internal.Daemons;

class LinkTest {
  private final BlockingQueue<byte[]> wire = new LinkedBlockingQueue<>();
  private final Link sender = new Link(3, 0, wire::add);
  private final Link receiver = new Link(3, 1, credit -> sender.receive(credit) == null);

  private static Message data(Object array) {
    return new Message(Message.Kind.DATA, 4, 5, 1, array);
  }

  @Property(seed = "21", tries = 15)
  void arraysArriveWhole(
      @ForAll @IntRange(max = 3) int chunks, @ForAll @IntRange(min = -1, max = 1) int more) {
    SplittableRandom random = new SplittableRandom(chunks);
    int length = Math.max(0, chunks * Link.CHUNK_BYTES / Long.BYTES + more);
    byte[] bytes = new byte[Long.BYTES * length];
    random.nextBytes(bytes);
    float[] floats = new float[length];
    Arrays.fill(floats, -1.5f);
    for (Object array :
        List.of(
            bytes,
            floats,
            random.ints(length).toArray(),
            random.longs(length).toArray(),
            random.doubles(length).toArray())) {
      sender.send(data(array));
      Message last = null;
      while (!wire.isEmpty()) {
        assertThat(last).isNull();
        last = receiver.receive(wire.remove());
      }
      assertThat(Objects.deepEquals(last.array(), array)).isTrue();
      assertThat(last).isEqualTo(data(last.array()));
    }
  }

  @Test
  void aRepeatIsIgnored() {
    sender.send(data(new int[] {1}));
    assertThat(receiver.receive(wire.element())).isNotNull();
    assertThat(receiver.receive(wire.element())).isNull();
  }

  @Test
  void aLossShowsAtTheNextMessageOrBeat() {
    sender.send(data(new int[] {1}));
    wire.remove();
    sender.beat();
    assertThatThrownBy(() -> receiver.receive(wire.remove())).isInstanceOf(Link.Broken.class);
    sender.send(data(new int[] {2}));
    assertThatThrownBy(() -> receiver.receive(wire.remove())).isInstanceOf(Link.Broken.class);
  }

  @Test
  void aLongMessageWaitsForCreditButShortOnesPassAndCloseFreesIt() throws InterruptedException {
    byte[] bytes = new byte[2 * Link.WINDOW * Link.CHUNK_BYTES];
    Thread thread = Daemons.start("sender", () -> sender.send(data(bytes)));
    for (int i = 0; i < Link.WINDOW; i++) {
      wire.take();
    }
    sender.send(data(new byte[1]));
    sender.close();
    thread.join();
    assertThat(wire).hasSize(1);
  }
}
