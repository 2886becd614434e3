package org.tesserafem.examples.internal.overlap;

import java.util.List;
import org.tesserafem.assembly.form.Field;
import org.tesserafem.assembly.form.Parameter;
import org.tesserafem.assembly.form.Physics;
import org.tesserafem.assembly.form.WeakForm;

/**
 * Solves -diffusivity div grad u + velocity . grad u = source on linear elements, with the test
 * functions v + alpha velocity . grad v. The paper only makes alpha proportional to the mesh size;
 * here it is a quarter of each cell's length along the flow, whose speed is 1.
 */
final class StreamlineDiffusion implements Physics {
  @Override
  public String name() {
    return "streamline-diffusion";
  }

  @Override
  public void define(WeakForm form) {
    int dimension = form.spaceDimension();
    Field u = form.field("value", List.of("u"));
    Parameter diffusivity = form.parameter("diffusivity").notNegative();
    Parameter velocity = form.parameter("velocity", dimension);
    Parameter source = form.parameter("source");
    double[] flow = new double[dimension];
    Parameter alpha =
        form.intermediate(
            p -> {
              for (int i = 0; i < dimension; i++) {
                flow[i] = p.get(velocity, i);
              }
              return p.cellLength(flow) / 4;
            });
    form.stiffness(
        (p, a) -> {
          for (int i = 0; i < dimension; i++) {
            double along = p.get(velocity, i);
            a.add(u.derivative(i), u.derivative(i), p.get(diffusivity));
            a.add(u.value(), u.derivative(i), along);
            for (int j = 0; j < dimension && along != 0; j++) {
              a.add(u.derivative(i), u.derivative(j), p.get(alpha) * along * p.get(velocity, j));
            }
          }
        });
    form.load(
        (p, l) -> {
          double f = p.get(source);
          l.add(u.value(), f);
          for (int i = 0; i < dimension; i++) {
            l.add(u.derivative(i), p.get(alpha) * p.get(velocity, i) * f);
          }
        });
  }
}
