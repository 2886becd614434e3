package org.tesserafem.simulation.internal.checkpoint;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.tesserafem.base.InputException;
import org.tesserafem.base.internal.AtomicFile;
import org.tesserafem.base.internal.Unfinished;
import org.tesserafem.base.internal.WireReader;
import org.tesserafem.base.internal.WireWriter;
import org.tesserafem.simulation.internal.result.PieceFiles;
import org.tesserafem.simulation.internal.result.SeriesFile;

/**
 * A transient run's checkpoint on disk; docs/checkpoints.md gives the format. Parts are written as
 * they arrive, beside the file, which they replace once all are there.
 */
public final class CheckpointFile implements AutoCloseable, Unfinished.Work {
  private static final byte[] MAGIC = "Tessera checkpoint\n".getBytes(StandardCharsets.US_ASCII);
  private static final int VERSION = 1;
  private static final int PREAMBLE = MAGIC.length + Integer.BYTES;

  private final Path file;
  private final Map<String, String> statement;
  private @Nullable Index index;
  private @Nullable Draft draft;

  /** The last record, and where the others start. */
  private record Index(
      Map<String, String> statement, List<SeriesFile.Frame> frames, Saved common, long[] parts) {
    byte[] pack() {
      WireWriter out = new WireWriter();
      out.putMap(statement, out::putString);
      out.putList(
          frames,
          frame -> {
            out.putDouble(frame.time());
            out.putBoolean(frame.piecewise());
          });
      out.putDouble(common.time());
      out.putMap(common.numbers(), out::putDoubles);
      out.putLongs(parts);
      return out.toBytes();
    }

    static Index unpack(byte[] bytes) {
      WireReader in = new WireReader(bytes);
      return new Index(
          in.getMap(in::getString),
          in.getList(() -> new SeriesFile.Frame(in.getDouble(), in.getBoolean())),
          new Saved(in.getDouble(), in.getMap(in::getDoubles), List.of()),
          in.getLongs());
    }
  }

  private static final class Draft {
    final FileChannel channel;
    final Map<Integer, Long> parts = new TreeMap<>();
    Saved common;

    Draft(FileChannel channel, Saved first) {
      this.channel = channel;
      common = first;
    }
  }

  /**
   * Prepares to write checkpoints.
   *
   * @param statement by table of the case, a text that changes if the solution would
   */
  public CheckpointFile(Path file, Map<String, String> statement) {
    this.file = file;
    this.statement = statement;
  }

  /** Removes a checkpoint, if there is one. */
  public static void remove(Path file) {
    PieceFiles.delete(draftOf(file));
    PieceFiles.delete(file);
  }

  private static Path draftOf(Path file) {
    return file.resolveSibling("." + file.getFileName() + ".partial");
  }

  /** Reads the file's index and checks every record, so that a run can go on from it. */
  public synchronized void open() {
    if (!Files.isRegularFile(file)) {
      throw new InputException(
          "there is no "
              + file
              + " to resume from; only a transient run that did not finish leaves one. Check --out,"
              + " or run without --resume");
    }
    Index found = read(this::scan);
    Set<String> tables = new TreeSet<>(statement.keySet());
    tables.addAll(found.statement.keySet());
    tables.removeIf(table -> Objects.equals(statement.get(table), found.statement.get(table)));
    if (!tables.isEmpty()) {
      throw new InputException(
          file
              + " was written for a case with another ["
              + String.join("], [", tables)
              + "]; put that back, with any --set, or run without --resume");
    }
    index = found;
  }

  private Index scan(FileChannel channel) throws IOException {
    ByteBuffer preamble = Records.fill(channel, 0, PREAMBLE);
    if (!preamble.slice(0, MAGIC.length).equals(ByteBuffer.wrap(MAGIC))) {
      throw new Records.Damaged();
    }
    int version = preamble.getInt(MAGIC.length);
    if (version != VERSION) {
      throw new InputException(
          file
              + " has format "
              + version
              + ", and this release reads "
              + VERSION
              + "; resume with the release that wrote it");
    }
    long last =
        Records.fill(channel, Math.max(0, channel.size() - Long.BYTES), Long.BYTES).getLong(0);
    Index found = Index.unpack(Records.read(channel, last));
    for (long part : found.parts) {
      Records.read(channel, part);
    }
    return found;
  }

  /** Returns the frames that the checkpoint counts on; none if there is no checkpoint. */
  public synchronized List<SeriesFile.Frame> frames() {
    return index == null ? List.of() : index.frames;
  }

  /** Returns a subdomain's share of the stored parts, or null if there is no checkpoint. */
  public synchronized @Nullable Saved shareOf(int subdomain, int subdomains) {
    if (index == null) {
      return null;
    }
    List<byte[]> parts = new ArrayList<>();
    for (int part = subdomain; part < index.parts.length; part += subdomains) {
      long start = index.parts[part];
      parts.add(read(channel -> Records.read(channel, start)));
    }
    return new Saved(index.common.time(), index.common.numbers(), parts);
  }

  /**
   * Writes a subdomain's part. A part of another time abandons the checkpoint that is under way.
   *
   * @param frames those written so far
   */
  public synchronized void add(
      int subdomain, int subdomains, Saved part, List<SeriesFile.Frame> frames) {
    try {
      Draft open = draft;
      if (open == null || open.common.time() != part.time() || open.parts.containsKey(subdomain)) {
        open = begin(part);
      }
      open.parts.put(subdomain, Records.append(open.channel, part.parts().get(0)));
      if (subdomain == 0) {
        open.common = part;
      }
      if (open.parts.size() == subdomains) {
        commit(open, frames.stream().filter(frame -> frame.time() <= part.time()).toList());
      }
    } catch (IOException e) {
      throw AtomicFile.failure(file, e);
    }
  }

  private Draft begin(Saved first) throws IOException {
    close();
    Draft begun =
        new Draft(
            FileChannel.open(
                draftOf(file),
                StandardOpenOption.CREATE,
                StandardOpenOption.TRUNCATE_EXISTING,
                StandardOpenOption.WRITE),
            first);
    draft = begun;
    Records.write(begun.channel, Records.buffer(PREAMBLE).put(MAGIC).putInt(VERSION).array());
    return begun;
  }

  private void commit(Draft whole, List<SeriesFile.Frame> frames) throws IOException {
    Index written =
        new Index(
            statement,
            frames,
            new Saved(whole.common.time(), whole.common.numbers(), List.of()),
            whole.parts.values().stream().mapToLong(Long::longValue).toArray());
    Records.write(
        whole.channel,
        Records.buffer(Long.BYTES).putLong(Records.append(whole.channel, written.pack())).array());
    // Otherwise a power cut could leave the new name on an empty file.
    whole.channel.force(true);
    whole.channel.close();
    Files.move(draftOf(file), file, StandardCopyOption.ATOMIC_MOVE);
    draft = null;
    index = written;
  }

  /** Removes the checkpoint, as the run has finished. */
  public synchronized void discard() {
    close();
    remove(file);
    index = null;
  }

  /** Abandons the checkpoint that is under way, and leaves the last whole one. */
  @Override
  public synchronized void close() {
    Unfinished.end(this);
    if (draft != null) {
      try {
        draft.channel.close();
      } catch (IOException e) {
        // What it holds is not wanted.
      }
      draft = null;
      PieceFiles.delete(draftOf(file));
    }
  }

  @Override
  public void abandon() {
    PieceFiles.delete(draftOf(file));
  }

  private interface Reading<T> {
    T from(FileChannel channel) throws IOException;
  }

  private <T> T read(Reading<T> reading) {
    try (FileChannel channel = FileChannel.open(file)) {
      return reading.from(channel);
    } catch (Records.Damaged e) {
      throw new InputException(
          file + " is damaged or is no checkpoint; copy it again, or run without --resume", e);
    } catch (IOException e) {
      throw new InputException(
          "cannot read " + file + ": " + e.getMessage() + "; check that it is yours to read", e);
    }
  }
}
