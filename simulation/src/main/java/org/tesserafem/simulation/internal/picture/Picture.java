package org.tesserafem.simulation.internal.picture;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tesserafem.simulation.internal.result.FieldArray;
import org.tesserafem.simulation.internal.spec.AnalysisSpec;

/**
 * A run's results on a bounded count of points, in a bounded count of frames: the lowest modes, or
 * evenly spaced time steps and the last.
 */
public final class Picture {
  private static final int POINTS_OF_ONE_FRAME = 50_000;
  private static final int POINTS_OF_A_SERIES = 20_000;
  private static final int MOST_VALUES = 4_000_000;
  private static final int MOST_FRAMES = 120;

  private final int mostPoints;
  private final boolean modes;
  private final List<Frame> frames = new ArrayList<>();
  private List<FieldArray> arrays = List.of();
  private @Nullable Scene scene;
  private int offered;
  private int stride = 1;

  /**
   * The results at one time, or of one mode.
   *
   * @param time a mode's number, from 1; infinite for a result that is no part of a series
   * @param values a row for each point of the scene
   * @param ranges the least and the greatest of each column over the whole mesh
   */
  public record Frame(double time, double[] values, double[] ranges) {}

  Picture(int mostPoints, boolean modes) {
    this.mostPoints = mostPoints;
    this.modes = modes;
  }

  /** Returns an empty picture, for a run to fill. */
  public static Picture of(AnalysisSpec analysis) {
    return new Picture(
        analysis instanceof AnalysisSpec.Static ? POINTS_OF_ONE_FRAME : POINTS_OF_A_SERIES,
        analysis instanceof AnalysisSpec.Modal);
  }

  public int mostPoints() {
    return mostPoints;
  }

  /** Takes the next frame, as a sketch from each subdomain in order. */
  public void add(double time, List<FieldArray> columns, List<Sketch> sketches) {
    if (scene == null) {
      scene = new Scene(sketches);
      arrays = columns;
    }
    Frame frame = join(time, scene, sketches);
    int room = Math.max(4, Math.min(MOST_FRAMES, MOST_VALUES / frame.values.length));
    if (!modes) {
      makeRoom(room);
    }
    if (frames.size() < room) {
      frames.add(frame);
    }
    offered++;
  }

  private void makeRoom(int room) {
    // The latest frame was kept out of turn, in case it was the last.
    if (offered > 0 && (offered - 1) % stride != 0) {
      frames.remove(frames.size() - 1);
    }
    if (frames.size() == room) {
      stride *= 2;
      for (int k = frames.size() / 2 * 2 - 1; k > 0; k -= 2) {
        frames.remove(k);
      }
    }
  }

  private static Frame join(double time, Scene scene, List<Sketch> sketches) {
    double[] ranges = sketches.get(0).ranges.clone();
    double[][] rows = new double[sketches.size()][];
    for (int s = 0; s < rows.length; s++) {
      Sketch sketch = sketches.get(s);
      rows[s] = sketch.values;
      for (int at = 0; at < ranges.length; at += 2) {
        ranges[at] = Math.min(ranges[at], sketch.ranges[at]);
        ranges[at + 1] = Math.max(ranges[at + 1], sketch.ranges[at + 1]);
      }
    }
    return new Frame(time, scene.gather(rows, ranges.length / 2), ranges);
  }

  /** Returns null until a frame has come. */
  public @Nullable Scene scene() {
    return scene;
  }

  /** Returns the names of the columns. */
  public List<FieldArray> arrays() {
    return arrays;
  }

  public List<Frame> frames() {
    return frames;
  }

  /** Returns how many frames came, kept or not. */
  public int offered() {
    return offered;
  }
}
