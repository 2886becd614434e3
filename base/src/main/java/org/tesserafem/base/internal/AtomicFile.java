package org.tesserafem.base.internal;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import org.tesserafem.base.InputException;

/** Writes a file whole or not at all. */
public final class AtomicFile {
  private static final AtomicInteger WRITES = new AtomicInteger();

  private AtomicFile() {}

  /** What goes into the file. */
  @FunctionalInterface
  public interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  /** Writes beside the target, then renames, so that a failure leaves the target as it was. */
  public static void write(Path target, Content content) {
    // The digits differ between processes and between threads.
    String mark = ProcessHandle.current().pid() + "0" + WRITES.incrementAndGet();
    Partial partial = new Partial(target.resolveSibling("." + target.getFileName() + "." + mark));
    try {
      try (OutputStream out = new BufferedOutputStream(partial.create(), 1 << 16)) {
        content.writeTo(out);
      }
      synchronized (Unfinished.LOCK) {
        Unfinished.refuseIfEnding();
        Files.move(partial.path, target, StandardCopyOption.ATOMIC_MOVE);
      }
    } catch (IOException e) {
      throw failure(target, e);
    } finally {
      partial.abandon();
    }
  }

  /** Returns the name of the target that a half-written file was meant for, if it is one. */
  public static Optional<String> targetOf(String name) {
    int dot = name.lastIndexOf('.');
    boolean marked = name.startsWith(".") && dot > 1 && name.substring(dot + 1).matches("[0-9]+");
    return marked ? Optional.of(name.substring(1, dot)) : Optional.empty();
  }

  private static final class Partial implements Unfinished.Work {
    private final Path path;

    Partial(Path path) {
      this.path = path;
    }

    OutputStream create() throws IOException {
      synchronized (Unfinished.LOCK) {
        Unfinished.begin(this);
        return Files.newOutputStream(path);
      }
    }

    @Override
    public void abandon() {
      try {
        Files.deleteIfExists(path);
      } catch (IOException e) {
        // What kept it from being written keeps it from being removed, and is reported.
      }
      Unfinished.end(this);
    }
  }

  /** Returns the error that tells a user why a file could not be written. */
  public static InputException failure(Path target, IOException cause) {
    return new InputException("cannot write " + target + ": " + cure(cause), cause);
  }

  private static String cure(IOException e) {
    if (e instanceof NoSuchFileException) {
      return "its folder does not exist; create it first";
    }
    if (e instanceof AccessDeniedException) {
      return "permission denied; choose another folder";
    }
    return e.getMessage() + "; check the path and the free space";
  }
}
