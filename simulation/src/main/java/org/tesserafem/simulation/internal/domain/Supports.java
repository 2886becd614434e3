package org.tesserafem.simulation.internal.domain;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.tesserafem.assembly.form.Value;
import org.tesserafem.assembly.internal.form.DeclaredField;
import org.tesserafem.assembly.internal.form.Setting;
import org.tesserafem.assembly.internal.lanes.Lanes;
import org.tesserafem.assembly.internal.quadrature.Points;
import org.tesserafem.assembly.internal.space.Interpolation;
import org.tesserafem.assembly.internal.space.Marks;
import org.tesserafem.assembly.internal.space.Space;
import org.tesserafem.base.InputException;
import org.tesserafem.simulation.internal.spec.Entry;

/** The prescribed unknowns. Where two entries fix one unknown, the later wins. */
public final class Supports {
  private static final double SAME = 1e-9;

  private final Subdomain domain;
  private final List<Prescription> prescriptions = new ArrayList<>();
  private final boolean[] fixed;
  private final int[] unknowns;

  private record Prescription(int entry, int component, Value value, String origin, int[] nodes) {}

  /** Collective. */
  Supports(Subdomain domain, List<Place> places) {
    this.domain = domain;
    fixed = new boolean[domain.space().unknownCount()];
    for (int entry = 0; entry < places.size(); entry++) {
      Place place = places.get(entry);
      for (DeclaredField field : domain.form().fields()) {
        Setting whole = place.entry().settings().get(field.key());
        Setting every =
            domain.form().isConstraint(field)
                ? null
                : place.entry().settings().get(Entry.EVERY_COMPONENT);
        for (int c = 0; c < field.size(); c++) {
          Setting own = place.entry().settings().getOrDefault(field.components().get(c), every);
          Setting given = own == null ? whole : own;
          if (given != null) {
            int component = field.firstComponent() + c;
            int[] nodes = place.matrixNodes(domain.layout().channelOf(component));
            prescriptions.add(
                new Prescription(
                    entry,
                    component,
                    own == null ? field.pick(given, c) : given.values().get(0),
                    given.origin(),
                    nodes));
            for (int node : nodes) {
              fixed[domain.space().unknown(node, component)] = true;
            }
          }
        }
      }
    }
    unknowns = Marks.list(fixed);
  }

  public boolean[] fixed() {
    return fixed;
  }

  /** Copies the entries of the fixed unknowns. */
  public void setFixed(double[] target, double[] source) {
    for (int unknown : unknowns) {
      target[unknown] = source[unknown];
    }
  }

  public void zeroFixed(double[] target) {
    for (int unknown : unknowns) {
      target[unknown] = 0;
    }
  }

  /** Collective: returns the prescribed values, and 0 for the free unknowns. */
  public double[] values(double time) {
    Space space = domain.space();
    double[] values = new double[fixed.length];
    boolean[] taken = new boolean[fixed.length];
    double[] jumps = new double[prescriptions.size() + 1];
    int scale = prescriptions.size();
    for (int p = 0; p < prescriptions.size(); p++) {
      Prescription given = prescriptions.get(p);
      double[] found =
          Interpolation.unknowns(space, given.component, given.value, time, given.nodes);
      int bad = Lanes.firstNotFinite(found, found.length);
      if (bad >= 0) {
        throw new InputException(
            given.origin
                + ": '"
                + name(given)
                + "' is "
                + Points.number(found[bad])
                + " at "
                + Points.show(space.position(given.nodes[bad]))
                + ", but it must be a finite number");
      }
      for (int k = 0; k < found.length; k++) {
        int unknown = space.unknown(given.nodes[k], given.component);
        jumps[p] = Math.max(jumps[p], taken[unknown] ? Math.abs(values[unknown] - found[k]) : 0);
        jumps[scale] = Math.max(jumps[scale], Math.abs(found[k]));
        values[unknown] = found[k];
        taken[unknown] = true;
      }
    }
    domain.communicator().max(jumps);
    for (int p = 0; p < prescriptions.size(); p++) {
      if (jumps[p] > SAME * jumps[scale]) {
        Prescription given = prescriptions.get(p);
        domain
            .remarks()
            .warn(
                given.origin
                    + ": '"
                    + name(given)
                    + "' overrides a different, earlier value at nodes that both entries fix");
      }
    }
    // Holders of a node may round its position differently, and must still agree on its value.
    domain.plan().max(values, domain.layout().blockSize());
    return values;
  }

  private String name(Prescription given) {
    return domain.form().components().get(given.component);
  }

  /**
   * Collective: returns, by entry, the force of the support on the body.
   *
   * @param imbalance this subdomain's share of the load less the internal forces
   */
  public Map<String, double[]> reactions(double[] imbalance) {
    int components = domain.form().components().size();
    List<Entry> entries = domain.spec().boundaries();
    double[] sums = new double[entries.size() * components];
    boolean[] counted = new boolean[fixed.length];
    for (int p = prescriptions.size() - 1; p >= 0; p--) {
      Prescription given = prescriptions.get(p);
      for (int node : given.nodes) {
        int unknown = domain.space().unknown(node, given.component);
        sums[given.entry * components + given.component] -=
            counted[unknown] ? 0 : imbalance[unknown];
        counted[unknown] = true;
      }
    }
    domain.communicator().sum(sums);
    Map<String, double[]> reactions = new LinkedHashMap<>();
    for (Prescription given : prescriptions) {
      double[] reaction =
          reactions.computeIfAbsent(
              entries.get(given.entry).place(), label -> new double[components]);
      reaction[given.component] += sums[given.entry * components + given.component];
    }
    return reactions;
  }
}
