package org.tesserafem.assembly.internal.loop;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.tesserafem.assembly.form.Bilinear;
import org.tesserafem.assembly.form.Linear;
import org.tesserafem.assembly.form.Slot;
import org.tesserafem.assembly.internal.batch.Batch;
import org.tesserafem.assembly.internal.batch.Cursor;
import org.tesserafem.assembly.internal.form.DeclaredSlot;
import org.tesserafem.assembly.internal.lanes.Lanes;
import org.tesserafem.assembly.internal.quadrature.Points;
import org.tesserafem.base.InputException;

/** The nonzero coefficients that one integrand gave for a batch, by pair of slots. */
final class Terms implements Linear, Bilinear {
  private static final double SYMMETRY_TOLERANCE = 1e-12;

  private final Batch batch;
  private final int slotCount;
  private final int[] termOfPair;
  private final List<DeclaredSlot> tests = new ArrayList<>();
  private final List<DeclaredSlot> trials = new ArrayList<>();
  private final double[][][] coefficients;
  private final double[][][] byPair;
  private double[][] current;
  private int lane;
  private int points;

  Terms(Batch batch) {
    this.batch = batch;
    slotCount = batch.space().layout().form().components().size() * DeclaredSlot.KINDS;
    termOfPair = new int[slotCount * slotCount];
    Arrays.fill(termOfPair, -1);
    coefficients = new double[batch.rule().size()][0][];
    byPair = new double[coefficients.length][termOfPair.length][];
    current = byPair[0];
  }

  void startPoint(int q) {
    points = q + 1;
    current = byPair[q];
    for (double[] term : coefficients[q]) {
      Lanes.clear(term, batch.count());
    }
  }

  void moveTo(int newLane) {
    lane = newLane;
  }

  @Override
  public void add(Slot test, double coefficient) {
    add(test, test, coefficient);
  }

  @Override
  public void add(Slot test, Slot trial, double coefficient) {
    if (coefficient != 0) {
      int pair = ((DeclaredSlot) test).index() * slotCount + ((DeclaredSlot) trial).index();
      if (current[pair] == null) {
        register((DeclaredSlot) test, (DeclaredSlot) trial, pair);
      }
      current[pair][lane] += coefficient;
    }
  }

  private void register(DeclaredSlot test, DeclaredSlot trial, int pair) {
    int term = tests.size();
    termOfPair[pair] = term;
    tests.add(test);
    trials.add(trial);
    for (int q = 0; q < coefficients.length; q++) {
      coefficients[q] = Arrays.copyOf(coefficients[q], term + 1);
      coefficients[q][term] = new double[batch.capacity()];
      byPair[q][pair] = coefficients[q][term];
    }
  }

  /** Ends a sweep: spreads a constant over the lanes, and refuses what is not a number. */
  void finish(Cursor.Variation variation) {
    for (int q = 0; q < points; q++) {
      for (double[] term : coefficients[q]) {
        if (variation == Cursor.Variation.CONSTANT) {
          Arrays.fill(term, term[0]);
        }
        int bad = Lanes.firstNotFinite(term, batch.count());
        if (bad >= 0) {
          throw new InputException(
              batch.place(q, bad)
                  + ": a term of the model is "
                  + Points.number(term[bad])
                  + "; check the parameters there, and their units");
        }
      }
    }
  }

  int size() {
    return tests.size();
  }

  DeclaredSlot test(int term) {
    return tests.get(term);
  }

  DeclaredSlot trial(int term) {
    return trials.get(term);
  }

  boolean variesWithinCells() {
    return points > 1;
  }

  double[] coefficient(int term, int q) {
    return coefficients[points > 1 ? q : 0][term];
  }

  /** Tells whether swapping test and trial slots leaves the terms as they are. */
  boolean isSymmetric() {
    for (int term = 0; term < size(); term++) {
      int mirror = termOfPair[trial(term).index() * slotCount + test(term).index()];
      if (mirror < 0) {
        return false;
      }
      for (int q = 0; q < points && mirror > term; q++) {
        if (!agree(coefficients[q][term], coefficients[q][mirror], batch.count())) {
          return false;
        }
      }
    }
    return true;
  }

  private static boolean agree(double[] a, double[] b, int n) {
    for (int i = 0; i < n; i++) {
      if (Math.abs(a[i] - b[i]) > SYMMETRY_TOLERANCE * Math.abs(a[i])) {
        return false;
      }
    }
    return true;
  }
}
