package org.tesserafem.cli.internal.output;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.DirectoryNotEmptyException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.tesserafem.base.InputException;

/** The folder of one run's results. It never holds an earlier run's files beside a failure. */
public final class OutputFolder {
  public static final String SUMMARY = "summary.json";

  private final Path folder;

  private OutputFolder(Path folder) {
    this.folder = folder;
  }

  /**
   * Removes an earlier run's summary and solution. A missing folder is not made yet.
   *
   * @param inputs files that must survive
   */
  public static OutputFolder cleared(Path folder, List<String> solution, List<Path> inputs) {
    if (Files.isDirectory(folder)) {
      List<Path> results = new ArrayList<>(List.of(folder.resolve(SUMMARY)));
      for (String name : solution) {
        results.add(folder.resolve(name));
      }
      for (Path result : results) {
        refuseToReplace(result, inputs);
      }
      try {
        for (Path result : results) {
          Files.deleteIfExists(result);
        }
      } catch (IOException e) {
        throw unusable(folder, e);
      }
    }
    return new OutputFolder(folder);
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
    try {
      if (!Files.isDirectory(folder)) {
        Files.createDirectories(folder);
      }
      Path trial = folder.resolve(".trial." + ProcessHandle.current().pid());
      Files.newOutputStream(trial).close();
      Files.delete(trial);
    } catch (IOException e) {
      throw unusable(folder, e);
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
