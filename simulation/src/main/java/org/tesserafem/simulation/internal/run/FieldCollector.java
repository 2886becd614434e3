package org.tesserafem.simulation.internal.run;

import java.nio.file.Path;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.tesserafem.base.internal.Unfinished;
import org.tesserafem.simulation.internal.checkpoint.CheckpointFile;
import org.tesserafem.simulation.internal.checkpoint.Keeping;
import org.tesserafem.simulation.internal.checkpoint.Saved;
import org.tesserafem.simulation.internal.picture.Picture;
import org.tesserafem.simulation.internal.picture.Sketch;
import org.tesserafem.simulation.internal.result.FieldPiece;
import org.tesserafem.simulation.internal.result.NodalFields;
import org.tesserafem.simulation.internal.result.PieceFiles;
import org.tesserafem.simulation.internal.result.SeriesFile;

/**
 * The one place that all fields pass through, from threads and from members. The pieces of a large
 * result are written as they arrive and then dropped; those of any other wait to be joined.
 *
 * <p>Each subdomain sends its parcels in order. One that comes again replaces the first, unless its
 * frame is complete.
 */
final class FieldCollector implements Consumer<Parcel>, Keeping.Disk, AutoCloseable {
  private final @Nullable SeriesFile series;
  private final @Nullable Path index;
  private final @Nullable CheckpointFile checkpoint;
  private final @Nullable Picture picture;
  private final Map<Double, Arrivals> open = new HashMap<>();
  private int subdomains;
  private double latestFrame;
  private @Nullable NodalFields joined;
  private long nanoseconds;

  /** What has come of one frame or of the final result: pieces by subdomain and slice, or files. */
  private record Arrivals(
      Map<Long, FieldPiece> held,
      @Nullable PieceFiles files,
      BitSet complete,
      Map<Integer, Sketch> sketches) {}

  FieldCollector(RunOptions options) {
    checkpoint = options.checkpoint();
    picture = options.picture();
    List<SeriesFile.Frame> earlier = checkpoint == null ? List.of() : checkpoint.frames();
    series = options.series() == null ? null : new SeriesFile(options.series(), earlier);
    latestFrame =
        earlier.isEmpty() ? Double.NEGATIVE_INFINITY : earlier.get(earlier.size() - 1).time();
    index = options.pieces().index();
  }

  synchronized void expect(int count) {
    subdomains = count;
  }

  @Override
  public synchronized void accept(Parcel parcel) {
    if (parcel.time() <= latestFrame) {
      return;
    }
    long start = System.nanoTime();
    Arrivals arrivals = open.get(parcel.time());
    if (arrivals == null) {
      arrivals = new Arrivals(new TreeMap<>(), filesFor(parcel), new BitSet(), new TreeMap<>());
      open.put(parcel.time(), arrivals);
    }
    FieldPiece piece = parcel.piece();
    if (arrivals.files == null) {
      arrivals.held.put(((long) piece.subdomain() << 32) | parcel.slice(), piece);
    } else {
      arrivals.files.add(piece, parcel.slice());
    }
    arrivals.complete.set(piece.subdomain(), parcel.slice() + 1 == parcel.slices());
    draw(parcel, arrivals);
    if (parcel.time() != Parcel.FINAL && arrivals.complete.cardinality() == subdomains) {
      if (arrivals.files == null) {
        Objects.requireNonNull(series).add(parcel.time(), join(arrivals));
      } else {
        arrivals.files.finish();
      }
      open.remove(parcel.time());
      latestFrame = parcel.time();
    }
    nanoseconds += System.nanoTime() - start;
  }

  @Override
  public synchronized void add(int subdomain, Saved part) {
    CheckpointFile file = Objects.requireNonNull(checkpoint);
    // An interruption must not come between a checkpoint and the keeping of its frames.
    synchronized (Unfinished.LOCK) {
      Unfinished.begin(file);
      file.add(subdomain, subdomains, part, series == null ? List.of() : series.frames());
      if (series != null) {
        series.keep(file.frames().size());
      }
    }
  }

  /** The final result of a series repeats one of its frames, so it is not drawn again. */
  private void draw(Parcel parcel, Arrivals arrivals) {
    Sketch sketch = parcel.sketch();
    if (sketch != null) {
      arrivals.sketches.put(parcel.piece().subdomain(), sketch);
    }
    if (picture != null
        && arrivals.complete.cardinality() == subdomains
        && (parcel.time() != Parcel.FINAL || picture.offered() == 0)) {
      picture.add(parcel.time(), parcel.piece().arrays(), List.copyOf(arrivals.sketches.values()));
    }
  }

  private @Nullable PieceFiles filesFor(Parcel first) {
    if (!first.piecewise()) {
      return null;
    }
    if (first.time() != Parcel.FINAL) {
      return Objects.requireNonNull(series).begin(first.time());
    }
    return index == null ? null : new PieceFiles(index);
  }

  private NodalFields join(Arrivals arrivals) {
    List<FieldPiece> pieces = List.copyOf(arrivals.held.values());
    joined = joined == null ? new NodalFields(pieces) : joined.with(pieces);
    return joined;
  }

  /** Returns the time spent on the parcels so far. */
  synchronized double seconds() {
    return nanoseconds / 1e9;
  }

  /** Writes the indices of a run that converged, and returns its result if that was joined. */
  synchronized @Nullable NodalFields finish() {
    Arrivals last = open.get(Parcel.FINAL);
    if (open.size() > (last == null ? 0 : 1)
        || (last != null && last.complete.cardinality() < subdomains)) {
      throw new IllegalStateException("the run ended before all of its fields had arrived");
    }
    NodalFields fields = last == null || last.files != null ? null : join(last);
    if (last != null && last.files != null) {
      last.files.finish();
    }
    if (series != null) {
      series.finish();
    }
    return fields;
  }

  /** Removes what a run that did not finish has written. */
  @Override
  public synchronized void close() {
    for (Arrivals arrivals : open.values()) {
      if (arrivals.files != null) {
        arrivals.files.close();
      }
    }
    if (series != null) {
      series.close();
    }
  }
}
