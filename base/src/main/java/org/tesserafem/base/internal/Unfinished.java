package org.tesserafem.base.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.tesserafem.base.InputException;

/**
 * Files that must not outlast the program if it is interrupted. A file is made, or given its name,
 * under {@link #LOCK}, so that none appears after the last one has been removed.
 */
public final class Unfinished {
  public static final Object LOCK = new Object();

  private static final Set<Work> OPEN = new LinkedHashSet<>();
  private static boolean ending;

  private Unfinished() {}

  /** Something half done. */
  public interface Work {
    /** Removes what is there so far. Any thread may call it. */
    void abandon();
  }

  /** Has Ctrl-C or a request to terminate abandon all open work. Only a program calls this. */
  public static void abandonAtExit() {
    Runtime.getRuntime()
        .addShutdownHook(
            new Thread("clean-up") {
              @Override
              public void run() {
                abandonAll();
              }
            });
  }

  public static void begin(Work work) {
    synchronized (LOCK) {
      refuseIfEnding();
      OPEN.add(work);
    }
  }

  public static void end(Work work) {
    synchronized (LOCK) {
      OPEN.remove(work);
    }
  }

  /** Whoever holds {@link #LOCK} and passes this may make a file. */
  public static void refuseIfEnding() {
    synchronized (LOCK) {
      if (ending) {
        throw new InputException("the run was interrupted, so its results are not written");
      }
    }
  }

  /** The latest first, so that a folder is empty by its turn. */
  private static void abandonAll() {
    synchronized (LOCK) {
      ending = true;
      List<Work> open = new ArrayList<>(OPEN);
      Collections.reverse(open);
      for (Work work : open) {
        try {
          work.abandon();
        } catch (InputException e) {
          // The next run into that folder removes it, or says why it cannot.
        }
      }
    }
  }
}
