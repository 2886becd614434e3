package org.tesserafem.cli.internal.output;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.DirectoryNotEmptyException;
import java.nio.file.DirectoryStream;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tesserafem.base.InputException;
import org.tesserafem.base.internal.AtomicFile;

/**
 * The folder of one run's results. It never holds an earlier run's files beside a failure, and no
 * other run gets it until it is closed.
 */
public final class OutputFolder implements AutoCloseable {
  public static final String SUMMARY = "summary.json";

  private final Path folder;
  private final List<String> results = new ArrayList<>(List.of(SUMMARY));
  private @Nullable FolderLock lock;

  private OutputFolder(Path folder) {
    this.folder = folder;
  }

  /** Takes a folder and changes nothing in it. A missing one is not made yet. */
  public static OutputFolder claim(Path folder) {
    OutputFolder claimed = new OutputFolder(folder);
    try {
      claimed.lock = Files.isDirectory(folder) ? FolderLock.take(folder) : null;
    } catch (IOException e) {
      throw unusable(folder, e);
    }
    return claimed;
  }

  /**
   * Removes an earlier run's summary and solution, and what a killed one had half written.
   *
   * @param inputs files that must survive
   */
  public void clear(List<String> solution, List<Path> inputs) {
    results.addAll(solution);
    for (String name : results) {
      refuseToReplace(file(name), inputs);
    }
    if (lock != null) {
      removeResults();
    }
  }

  /** Tells whether the folder exists, and is this run's. */
  public boolean isHeld() {
    return lock != null;
  }

  private void removeResults() {
    try (DirectoryStream<Path> files = Files.newDirectoryStream(folder)) {
      for (String name : results) {
        Files.deleteIfExists(file(name));
      }
      for (Path file : files) {
        String target = AtomicFile.targetOf(String.valueOf(file.getFileName())).orElse("");
        if (results.contains(target) || target.startsWith("solution_")) {
          Files.deleteIfExists(file);
        }
      }
    } catch (IOException e) {
      throw unusable(folder, e);
    }
  }

  /** Refuses an output file that is one of the inputs. */
  public static void refuseToReplace(Path output, List<Path> inputs) {
    try {
      for (Path input : inputs) {
        if (Files.exists(output) && Files.exists(input) && Files.isSameFile(output, input)) {
          throw new InputException(
              "writing " + output + " would destroy the input; choose another --out");
        }
      }
    } catch (IOException e) {
      throw unusable(output, e);
    }
  }

  /** Returns {@code out/NAME} for an input file, less its extension. */
  public static Path defaultFor(Path input) {
    String name = String.valueOf(input.getFileName());
    String unpacked = name.endsWith(".gz") ? name.substring(0, name.length() - 3) : name;
    int dot = unpacked.lastIndexOf('.');
    return Path.of("out", dot > 0 ? unpacked.substring(0, dot) : unpacked);
  }

  /** Makes the folder and proves that it takes files, before time goes into a solve. */
  public void open() {
    if (lock != null) {
      return;
    }
    try {
      if (!Files.isDirectory(folder)) {
        Files.createDirectories(folder);
      }
      lock = FolderLock.take(folder);
    } catch (IOException e) {
      throw unusable(folder, e);
    }
    // Another run may have made the folder, and ended, since this one began.
    removeResults();
  }

  @Override
  public void close() {
    if (lock != null) {
      lock.abandon();
      lock = null;
    }
  }

  public Path file(String name) {
    return folder.resolve(name);
  }

  /** Returns a line that names the summary, and those of the other files that exist. */
  public String written(List<String> others) {
    StringBuilder line = new StringBuilder("Wrote " + SUMMARY);
    for (String name : others) {
      line.append(Files.exists(file(name)) ? ", " + name : "");
    }
    return line + " to " + folder;
  }

  private static InputException unusable(Path folder, IOException e) {
    String reason = e.getMessage();
    if (e instanceof FileAlreadyExistsException) {
      reason += " is a file, not a folder";
    } else if (e instanceof DirectoryNotEmptyException) {
      reason += " is a folder, not a file";
    } else if (e instanceof AccessDeniedException) {
      reason = "permission denied";
    } else if (e instanceof NoSuchFileException) {
      reason = "nothing can be created there";
    }
    return new InputException(
        "cannot write results to " + folder + ": " + reason + "; choose another folder with --out",
        e);
  }
}
