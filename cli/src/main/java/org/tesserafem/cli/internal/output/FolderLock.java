package org.tesserafem.cli.internal.output;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.tesserafem.base.InputException;
import org.tesserafem.base.internal.Unfinished;

/**
 * One run's hold on a folder. The system drops the lock with the process, so the file that a killed
 * run leaves behind stops no later one.
 */
final class FolderLock implements Unfinished.Work {
  private static final String NAME = ".tessera.lock";

  /** Closing any channel to a file drops the whole process's lock, so no second one is opened. */
  private static final Set<Path> HELD_HERE = ConcurrentHashMap.newKeySet();

  private final Path file;
  private final FileChannel channel;

  private FolderLock(Path file, FileChannel channel) {
    this.file = file;
    this.channel = channel;
  }

  /** Takes the folder, and proves that there is room in it, or refuses if a run has it. */
  static FolderLock take(Path folder) throws IOException {
    Path file = folder.toRealPath().resolve(NAME);
    if (!HELD_HERE.add(file)) {
      throw busy(folder);
    }
    FileChannel channel = null;
    try {
      channel = lock(file);
    } finally {
      if (channel == null) {
        HELD_HERE.remove(file);
      }
    }
    if (channel == null) {
      throw busy(folder);
    }
    FolderLock lock = new FolderLock(file, channel);
    try {
      Unfinished.begin(lock);
      channel.write(ByteBuffer.wrap(new byte[] {'\n'}));
    } catch (IOException | InputException e) {
      lock.abandon();
      throw e;
    }
    return lock;
  }

  /** Returns null if another process has the lock. */
  private static @Nullable FileChannel lock(Path file) throws IOException {
    while (true) {
      String before = identity(file);
      FileChannel channel =
          FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
      boolean free = tryLock(channel);
      // A run that has just ended may have removed the file that was opened.
      if (free && !before.isEmpty() && before.equals(identity(file))) {
        return channel;
      }
      channel.close();
      if (!free) {
        return null;
      }
    }
  }

  private static boolean tryLock(FileChannel channel) {
    try {
      return channel.tryLock() != null;
    } catch (IOException e) {
      // Some network file systems have no locks, which is no reason not to run.
      return true;
    }
  }

  /** Returns the empty string for a file that does not exist. */
  private static String identity(Path file) throws IOException {
    try {
      return String.valueOf(Files.readAttributes(file, BasicFileAttributes.class).fileKey());
    } catch (NoSuchFileException e) {
      return "";
    }
  }

  private static InputException busy(Path folder) {
    return new InputException(
        "another run is writing to "
            + folder
            + "; wait for it, or choose another folder with --out");
  }

  @Override
  public void abandon() {
    Unfinished.end(this);
    try (channel) {
      if (channel.isOpen()) {
        Files.deleteIfExists(file);
      }
    } catch (IOException e) {
      // A file that stays behind is not locked, and so does no harm.
    }
    HELD_HERE.remove(file);
  }
}
