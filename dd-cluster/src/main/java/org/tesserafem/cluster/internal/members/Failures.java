package org.tesserafem.cluster.internal.members;

import java.io.PrintWriter;
import java.io.StringWriter;
import org.tesserafem.base.ClusterException;
import org.tesserafem.base.InputException;
import org.tesserafem.base.NotConvergedException;
import org.tesserafem.base.internal.WireReader;
import org.tesserafem.base.internal.WireWriter;

/** Carries a failure from a member to the submitter as plain data. */
final class Failures {
  private static final int BUG = 0;
  private static final int INPUT = 1;
  private static final int NOT_CONVERGED = 2;
  private static final int CLUSTER = 3;
  private static final int MEMORY = 4;

  private Failures() {}

  /** A member's failure; the iterations and residual are those of a solve that did not converge. */
  record Failure(int type, String message, long heapBytes, int iterations, double residual) {
    static Failure loss(String how) {
      return new Failure(CLUSTER, how, 0, 0, 0);
    }

    static Failure shortage(long heapBytes) {
      return new Failure(MEMORY, "it ran out of memory", heapBytes, 0, 0);
    }

    boolean isShortage() {
      return type == MEMORY;
    }

    /** Returns the exception that threads would have thrown, or a bug that names the member. */
    RuntimeException on(String member) {
      return switch (type) {
        case INPUT -> new InputException(message);
        case NOT_CONVERGED -> new NotConvergedException(message, iterations, residual);
        case CLUSTER -> new ClusterException(message);
        default -> new IllegalStateException("on " + member + ": " + message);
      };
    }

    /** The submitter has checked the job, so a member that refuses it lacks something. */
    RuntimeException asRefusalBy(String member) {
      return type != INPUT
          ? on(member)
          : new ClusterException(
              member
                  + " cannot run this job: "
                  + message
                  + "\nstart every member with the --plugins that the job needs");
    }
  }

  static byte[] pack(Throwable failure) {
    int type = BUG;
    String message = String.valueOf(failure.getMessage());
    if (failure instanceof OutOfMemoryError || failure.getCause() instanceof OutOfMemoryError) {
      type = MEMORY;
    } else if (failure instanceof InputException) {
      type = INPUT;
    } else if (failure instanceof NotConvergedException) {
      type = NOT_CONVERGED;
    } else if (failure instanceof ClusterException) {
      type = CLUSTER;
    } else {
      StringWriter stack = new StringWriter();
      failure.printStackTrace(new PrintWriter(stack));
      message = stack.toString();
    }
    WireWriter out = new WireWriter();
    out.putInt(type);
    // It is sent from a thread that must not wait, so it has to fit one frame.
    out.putString(message.substring(0, Math.min(message.length(), Link.CHUNK_BYTES / 4)));
    out.putLong(Runtime.getRuntime().maxMemory());
    out.putInt(failure instanceof NotConvergedException stalled ? stalled.iterations() : 0);
    out.putDouble(
        failure instanceof NotConvergedException stalled ? stalled.relativeResidual() : 0);
    return out.toBytes();
  }

  static Failure unpack(byte[] bytes) {
    WireReader in = new WireReader(bytes);
    return new Failure(in.getInt(), in.getString(), in.getLong(), in.getInt(), in.getDouble());
  }

  /** Returns the failure in a form that can be thrown, or throws it if it is an error. */
  static RuntimeException unchecked(Throwable failure) {
    if (failure instanceof Error error) {
      throw error;
    }
    return failure instanceof RuntimeException known ? known : new IllegalStateException(failure);
  }
}
