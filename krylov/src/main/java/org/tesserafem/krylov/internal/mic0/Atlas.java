package org.tesserafem.krylov.internal.mic0;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Fits the patches of all subdomains together, and chooses which way each body's lines run. Every
 * subdomain works out the same atlas, and no choice in it depends on the partition.
 */
final class Atlas {
  private final List<Outline> outlines;
  private final List<List<Joint>> jointsOf = new ArrayList<>();
  private final Map<Integer, Chart> charts = new HashMap<>();
  private final Map<Integer, Motion> placed = new HashMap<>();
  private int lines;
  private int height;
  private int period;
  private int longestSide;

  /** The motion takes the second patch's lattice to the first one's. */
  record Joint(int first, int second, Motion motion) {
    Joint reversed() {
      return new Joint(/* first= */ second, /* second= */ first, motion.inverse());
    }
  }

  /**
   * Takes a patch's lattice to lines, and heights along them.
   *
   * @param along the axis that the lines run along, after the motion
   */
  record Chart(Motion motion, int along, int[] signs, int[] origins) {
    int line(int x, int y) {
      return coordinate(1 - along, x, y);
    }

    int height(int x, int y) {
      return coordinate(along, x, y);
    }

    private int coordinate(int axis, int x, int y) {
      return signs[axis] * ((axis == 0 ? motion.x(x, y) : motion.y(x, y)) - origins[axis]);
    }
  }

  Atlas(List<Outline> outlines, List<Joint> joints) {
    this.outlines = outlines;
    List<Integer> order = new ArrayList<>();
    for (int patch = 0; patch < outlines.size(); patch++) {
      jointsOf.add(new ArrayList<>());
      order.add(patch);
    }
    for (Joint joint : joints) {
      jointsOf.get(joint.first).add(joint);
      jointsOf.get(joint.second).add(joint.reversed());
    }
    order.sort(Comparator.comparingLong(patch -> outlines.get(patch).seedIndex()));
    for (int patch : order) {
      if (!placed.containsKey(patch)) {
        addBody(patch);
      }
    }
  }

  private void addBody(int root) {
    List<Integer> body = new ArrayList<>(List.of(root));
    placed.put(root, Motion.NONE);
    int[] periods = new int[2];
    for (int next = 0; next < body.size(); next++) {
      for (Joint joint : jointsOf.get(body.get(next))) {
        Motion reached = motion(joint.first).after(joint.motion);
        Motion known = placed.putIfAbsent(joint.second, reached);
        if (known == null) {
          body.add(joint.second);
        } else if (known.turns() != reached.turns()) {
          throw Refusals.unstructured();
        } else {
          periods[0] = commonDivisor(periods[0], known.shiftX() - reached.shiftX());
          periods[1] = commonDivisor(periods[1], known.shiftY() - reached.shiftY());
        }
      }
    }
    boolean ring = periods[0] + periods[1] > 0;
    if ((periods[0] > 0 && periods[1] > 0) || (lines > 0 && (ring || period > 0))) {
      throw Refusals.unstructured();
    }
    period = periods[0] + periods[1];
    chart(body, periods);
  }

  /**
   * Lines close around a ring, and otherwise run the long way, as then they are fewest; in a square
   * they run along y. Separate bodies follow one another.
   */
  private void chart(List<Integer> body, int[] periods) {
    Outline root = outlines.get(body.get(0));
    int[] bounds = bounds(body);
    int[] headings = root.headings();
    int[] sizes = {bounds[2] - bounds[0], bounds[3] - bounds[1]};
    int excess = period > 0 ? periods[0] - periods[1] : sizes[0] - sizes[1];
    int along = (excess != 0 ? excess : Math.abs(headings[0]) - Math.abs(headings[1])) > 0 ? 0 : 1;
    int[] signs = {Integer.signum(headings[0]), Integer.signum(headings[1])};
    int[] origins = {bounds[signs[0] > 0 ? 0 : 2], bounds[signs[1] > 0 ? 1 : 3]};
    if (period > 0) {
      sizes[along] = period;
      origins[along] = root.seed()[along] - signs[along];
    }
    int firstLine = lines == 0 ? 0 : lines + 1;
    origins[1 - along] -= signs[1 - along] * firstLine;
    for (int patch : body) {
      charts.put(patch, new Chart(motion(patch), along, signs, origins));
    }
    lines = firstLine + sizes[1 - along] + 1;
    height = Math.max(height, sizes[along]);
    longestSide = Math.max(longestSide, Math.max(sizes[0], sizes[1]));
  }

  private int[] bounds(List<Integer> body) {
    int[] all = outlines.get(body.get(0)).bounds().clone();
    for (int patch : body) {
      int[] own = outlines.get(patch).bounds();
      for (int corner = 0; corner < 4; corner += 2) {
        int x = motion(patch).x(own[corner], own[corner + 1]);
        int y = motion(patch).y(own[corner], own[corner + 1]);
        all[0] = Math.min(all[0], x);
        all[1] = Math.min(all[1], y);
        all[2] = Math.max(all[2], x);
        all[3] = Math.max(all[3], y);
      }
    }
    return all;
  }

  private Motion motion(int patch) {
    return Objects.requireNonNull(placed.get(patch));
  }

  private static int commonDivisor(int a, int b) {
    return b == 0 ? Math.abs(a) : commonDivisor(b, a % b);
  }

  Chart chartOf(int patch) {
    return Objects.requireNonNull(charts.get(patch));
  }

  Shape shape() {
    return new Shape(lines, height / 2, period > 0, longestSide / 2);
  }
}
