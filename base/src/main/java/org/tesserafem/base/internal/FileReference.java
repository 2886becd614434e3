package org.tesserafem.base.internal;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;

/** Follows the name of one file in another, which may have been written on any system. */
public final class FileReference {
  private FileReference() {}

  /**
   * Returns the file of that name beside another. If there is none, backslashes separate folders,
   * and a name that only one file matches may differ from it in letter case or in how its accents
   * are stored. The result need not exist.
   *
   * @throws InvalidPathException if the name can be no path
   */
  public static Path resolve(Path referrer, String name) {
    Path exact = referrer.resolveSibling(name);
    if (Files.exists(exact)) {
      return exact;
    }
    Path wanted = referrer.getFileSystem().getPath(name.strip().replace('\\', '/'));
    Path root = wanted.getRoot();
    Path found = root != null ? root : referrer.resolveSibling("");
    for (Path part : wanted) {
      String typed = part.toString();
      File folder = found.toAbsolutePath().toFile();
      String[] entries = Files.exists(found.resolve(part)) ? null : folder.list();
      found = found.resolve(entries == null ? typed : Names.meant(typed, List.of(entries)));
    }
    return found;
  }
}
