package org.tesserafem.simulation.internal.domain;

import java.util.ArrayList;
import java.util.List;
import org.tesserafem.assembly.internal.expression.Expression;
import org.tesserafem.assembly.internal.form.DeclaredField;
import org.tesserafem.assembly.internal.form.Setting;
import org.tesserafem.assembly.internal.lanes.Lanes;
import org.tesserafem.assembly.internal.quadrature.Points;
import org.tesserafem.assembly.internal.space.Interpolation;
import org.tesserafem.assembly.internal.space.Layout;
import org.tesserafem.base.InputException;
import org.tesserafem.base.internal.IntList;
import org.tesserafem.mesh.internal.CellBlock;
import org.tesserafem.mesh.internal.MeshData;

/** A concentrated load at each selected node of the mesh, spread by the element's basis. */
final class NodalLoad {
  private final Subdomain domain;
  private final String key;
  private final DeclaredField field;
  private final Setting setting;
  private final IntList meshNodes = new IntList();
  private final List<Share> shares = new ArrayList<>();

  private record Share(int loadedNode, int matrixNode, double weight) {}

  /** Collective. */
  NodalLoad(Subdomain domain, Place place, String key, DeclaredField field, Setting setting) {
    this.domain = domain;
    this.key = key;
    this.field = field;
    this.setting = setting;
    if (!field.isContinuous()) {
      throw new InputException(
          setting.origin()
              + ": '"
              + key
              + "' acts at nodes, where this element has no single value; use a continuous"
              + " element");
    }
    boolean[] pending = place.ownedMeshNodes();
    Layout layout = domain.layout();
    int channel = layout.channelOf(field.firstComponent());
    for (int block = 0; block < domain.mesh().blocks().size(); block++) {
      CellBlock cells = domain.mesh().blocks().get(block);
      int count = cells.type().nodeCount();
      for (int k = 0; k < cells.nodes().length; k++) {
        if (pending[cells.nodes()[k]]) {
          pending[cells.nodes()[k]] = false;
          double[] weights =
              field.placement(block).basis().values(cells.type().basis().node(k % count));
          for (int c = 0; c < (layout.channels() == 1 ? 1 : field.size()); c++) {
            addShares(
                block,
                k / count * layout.width(block) + layout.column(channel + c, block),
                weights);
          }
          meshNodes.add(cells.nodes()[k]);
        }
      }
    }
  }

  private void addShares(int block, int first, double[] weights) {
    for (int a = 0; a < weights.length; a++) {
      if (weights[a] != 0) {
        shares.add(new Share(meshNodes.size(), domain.space().table(block)[first + a], weights[a]));
      }
    }
  }

  boolean variesInTime() {
    return setting.values().stream().anyMatch(Expression::variesInTime);
  }

  void addTo(double[] load, double time) {
    MeshData mesh = domain.mesh();
    int[] nodes = meshNodes.toArray();
    for (int c = 0; c < field.size(); c++) {
      double[] values =
          Interpolation.atPoints(
              mesh.coordinates(),
              mesh.spaceDimension(),
              nodes,
              new double[3],
              field.pick(setting, c),
              time);
      int bad = Lanes.firstNotFinite(values, values.length);
      if (bad >= 0) {
        throw new InputException(
            setting.origin()
                + ": '"
                + key
                + "' is "
                + Points.number(values[bad])
                + " at node "
                + mesh.labels().nodeTag().applyAsLong(nodes[bad])
                + ", but it must be a finite number");
      }
      for (Share share : shares) {
        int unknown = domain.space().unknown(share.matrixNode, field.firstComponent() + c);
        if (unknown >= 0) {
          load[unknown] += share.weight * values[share.loadedNode];
        }
      }
    }
  }
}
