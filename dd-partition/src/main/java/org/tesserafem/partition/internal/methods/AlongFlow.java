package org.tesserafem.partition.internal.methods;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.tesserafem.mesh.internal.Facets;
import org.tesserafem.mesh.internal.Incidence;
import org.tesserafem.mesh.internal.MeshData;
import org.tesserafem.partition.internal.Partitioner;
import org.tesserafem.partition.internal.graph.Graph;
import org.tesserafem.partition.internal.graph.KWay;

/**
 * Makes long parts that follow a flow, so that little of it crosses their interfaces (Jimack and
 * Nadeem, 2002). A flow of one direction gets straight columns, by coordinate bisection of the mesh
 * as it is seen from upstream. Any other gets a partition of the dual graph, in which a facet
 * weighs by the flow across it.
 */
public final class AlongFlow implements Partitioner {
  /** A flow has one direction if under this share of its squared speed points elsewhere. */
  private static final double STRAIGHT = 1e-3;

  /** What an edge of the graph weighs along the flow, against 1 across it. */
  private static final int ALONG = 40;

  private final Function<MeshData, double[]> flow;

  /** Takes the flow to run along x. */
  public AlongFlow() {
    this(AlongFlow::alongX);
  }

  /** Takes what gives the finite velocity in each cell in turn. */
  public AlongFlow(Function<MeshData, double[]> flow) {
    this.flow = flow;
  }

  private static double[] alongX(MeshData mesh) {
    double[] velocities = new double[mesh.cellCount() * mesh.spaceDimension()];
    Arrays.setAll(velocities, at -> at % mesh.spaceDimension() == 0 ? 1 : 0);
    return velocities;
  }

  /** Returns the centre of each cell in turn. */
  public static double[] centres(MeshData mesh) {
    return new Centroids(mesh, null).centres();
  }

  @Override
  public String name() {
    return "flow";
  }

  @Override
  public int[] partition(MeshData mesh, int parts, int @Nullable [] cellWeights) {
    int width = mesh.spaceDimension();
    double[] velocities = flow.apply(mesh);
    double[] direction = fastest(velocities, width);
    double all = 0;
    double along = 0;
    for (int at = 0; at < velocities.length; at += width) {
      double speed = dot(velocities, at, direction, 0, width);
      along += speed * speed;
      all += dot(velocities, at, velocities, at, width);
    }
    return all - along <= STRAIGHT * all
        ? new Centroids(flattened(mesh, direction), cellWeights).bisect(parts)
        : KWay.partition(graph(mesh, velocities, cellWeights), parts, 1);
  }

  /** Returns the direction of the greatest velocity; zeros if nothing moves. */
  private static double[] fastest(double[] velocities, int width) {
    double[] direction = new double[width];
    double most = 0;
    for (int at = 0; at < velocities.length; at += width) {
      double speed = Math.sqrt(dot(velocities, at, velocities, at, width));
      for (int axis = 0; speed > most && axis < width; axis++) {
        direction[axis] = velocities[at + axis] / speed;
      }
      most = Math.max(most, speed);
    }
    return direction;
  }

  /** Moves each node along the flow, into the plane of the two axes that least point that way. */
  private static MeshData flattened(MeshData mesh, double[] direction) {
    int width = direction.length;
    int main = 0;
    for (int axis = 1; axis < width; axis++) {
      main = Math.abs(direction[axis]) > Math.abs(direction[main]) ? axis : main;
    }
    double[] xyz = mesh.coordinates().clone();
    for (int at = 0; direction[main] != 0 && at < xyz.length; at += width) {
      double way = xyz[at + main] / direction[main];
      for (int axis = 0; axis < width; axis++) {
        xyz[at + axis] = axis == main ? 0 : xyz[at + axis] - way * direction[axis];
      }
    }
    return new MeshData(width, xyz, mesh.blocks(), List.of(), mesh.labels(), Facets::exterior);
  }

  private static Graph graph(MeshData mesh, double[] velocities, int @Nullable [] cellWeights) {
    int width = mesh.spaceDimension();
    Incidence dual = Facets.neighbours(mesh);
    double[] centres = centres(mesh);
    int heaviest = Math.min(ALONG, Integer.MAX_VALUE / (dual.targets().length + 1) - 1);
    int[] weights = new int[dual.targets().length];
    double[] step = new double[width];
    double[] velocity = new double[width];
    for (int cell = 0; cell < dual.size(); cell++) {
      for (int edge = dual.offsets()[cell]; edge < dual.offsets()[cell + 1]; edge++) {
        int other = dual.targets()[edge];
        for (int axis = 0; axis < width; axis++) {
          step[axis] = centres[other * width + axis] - centres[cell * width + axis];
          velocity[axis] = velocities[other * width + axis] + velocities[cell * width + axis];
        }
        weights[edge] = 1 + (int) (heaviest * alignment(step, velocity));
      }
    }
    return new Graph(dual.offsets(), dual.targets(), cellWeights, weights);
  }

  /** Returns the fourth power of the cosine, so that a zigzag cut along the flow costs little. */
  private static double alignment(double[] a, double[] b) {
    double product = dot(a, 0, b, 0, a.length);
    double squares = dot(a, 0, a, 0, a.length) * dot(b, 0, b, 0, a.length);
    double cosineSquared = squares > 0 ? product * product / squares : 0;
    return cosineSquared * cosineSquared;
  }

  private static double dot(double[] a, int from, double[] b, int start, int count) {
    double sum = 0;
    for (int k = 0; k < count; k++) {
      sum += a[from + k] * b[start + k];
    }
    return sum;
  }
}
