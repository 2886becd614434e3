package org.tesserafem.partition.internal.graph;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;

/**
 * Orders a sparse matrix's graph for little fill (George, 1973): a separator comes after the pieces
 * that it parts, which are ordered in the same way until they are small.
 */
public final class NestedDissection {
  private static final int LEAF = 200;
  private static final int VERTICES_PER_THREAD = 2000;

  /**
   * A connected piece that waits to be dissected.
   *
   * @param vertices each vertex's index in the whole graph
   * @param at where the piece begins in the order; also its seed, whichever thread takes it
   */
  private record Piece(WeightedGraph graph, int[] vertices, int at) {}

  private final WeightedGraph whole;
  private final int[] order;
  private final ArrayDeque<Piece> waiting = new ArrayDeque<>();
  private int unfinished;
  private @Nullable Throwable failure;

  private NestedDissection(WeightedGraph whole) {
    this.whole = whole;
    order = new int[whole.size()];
  }

  /**
   * Returns the vertices in the order of their elimination, which is the same for any count of
   * threads. Edge weights are ignored.
   */
  public static int[] order(Graph graph, int threads) {
    Twins twins =
        Twins.of(
            WeightedGraph.of(
                new Graph(graph.start(), graph.adjacent(), graph.vertexWeights(), null)));
    return twins.expand(new NestedDissection(twins.graph()).run(threads));
  }

  private int[] run(int threads) {
    int[] all = new int[order.length];
    for (int v = 0; v < all.length; v++) {
      all[v] = v;
    }
    Worker own = new Worker();
    own.split(new Piece(whole, all, 0), new int[all.length]);
    for (int t = 1; t < Math.min(threads, order.length / VERTICES_PER_THREAD); t++) {
      Thread thread = new Thread(new Worker(), "dissection-" + t);
      thread.setDaemon(true);
      thread.start();
    }
    own.run();
    rethrowFailure();
    return order;
  }

  private synchronized void rethrowFailure() {
    if (failure instanceof Error error) {
      throw error;
    }
    if (failure instanceof RuntimeException exception) {
      throw exception;
    }
  }

  private synchronized void offer(Piece piece) {
    waiting.push(piece);
    unfinished++;
    notifyAll();
  }

  /** Returns null once all is done, or has failed. */
  private synchronized @Nullable Piece take() throws InterruptedException {
    while (waiting.isEmpty() && unfinished > 0 && failure == null) {
      wait();
    }
    return failure == null ? waiting.poll() : null;
  }

  private synchronized void finishOne() {
    unfinished--;
    notifyAll();
  }

  private synchronized void fail(Throwable cause) {
    if (failure == null) {
      failure = cause;
    }
    notifyAll();
  }

  /** One thread's loop and work space. */
  private final class Worker implements Runnable {
    private final VertexSeparator separator = new VertexSeparator(whole.size());
    private final LeafOrdering leaves = new LeafOrdering(whole);

    @Override
    public void run() {
      try {
        for (Piece piece = take(); piece != null; piece = take()) {
          split(piece, separator.find(piece.graph(), new Dice(piece.at())));
          finishOne();
        }
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        fail(new CancellationException("the ordering was interrupted"));
      } catch (RuntimeException | Error e) {
        fail(e);
      }
    }

    void split(Piece piece, int[] side) {
      WeightedGraph graph = piece.graph();
      Components components = Components.of(graph.start(), graph.adjacent(), side);
      int[] index = new int[side.length];
      Arrays.fill(index, -1);
      int front = piece.at();
      int back = front + side.length;
      for (int c = 0; c < components.count(); c++) {
        int[] members = components.members(c);
        int[] vertices = pick(piece.vertices(), members);
        if (side[members[0]] == VertexSeparator.SEPARATOR) {
          back -= vertices.length;
          System.arraycopy(vertices, 0, order, back, vertices.length);
          continue;
        }
        if (vertices.length <= LEAF) {
          leaves.order(vertices, order, front);
        } else {
          invert(members, index);
          offer(new Piece(graph.induced(members, index, true), vertices, front));
        }
        front += vertices.length;
      }
    }
  }

  private static int[] pick(int[] values, int[] positions) {
    int[] picked = new int[positions.length];
    for (int k = 0; k < picked.length; k++) {
      picked[k] = values[positions[k]];
    }
    return picked;
  }

  private static void invert(int[] members, int[] index) {
    for (int k = 0; k < members.length; k++) {
      index[members[k]] = k;
    }
  }
}
