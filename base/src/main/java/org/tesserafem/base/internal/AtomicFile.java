package org.tesserafem.base.internal;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import org.tesserafem.base.InputException;

/** Writes a file whole or not at all. */
public final class AtomicFile {
  private AtomicFile() {}

  /** What goes into the file. */
  @FunctionalInterface
  public interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  /** Writes beside the target, then renames, so that a failure leaves the target as it was. */
  public static void write(Path target, Content content) {
    Path partial =
        target.resolveSibling("." + target.getFileName() + "." + ProcessHandle.current().pid());
    try {
      try {
        try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(partial), 1 << 16)) {
          content.writeTo(out);
        }
        Files.move(partial, target, StandardCopyOption.ATOMIC_MOVE);
      } finally {
        Files.deleteIfExists(partial);
      }
    } catch (IOException e) {
      throw failure(target, e);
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
