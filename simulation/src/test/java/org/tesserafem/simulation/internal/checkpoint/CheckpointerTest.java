package org.tesserafem.simulation.internal.checkpoint;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.tesserafem.assembly.form.Physics;
import org.tesserafem.base.internal.Services;
import org.tesserafem.cluster.internal.Checkpoints;
import org.tesserafem.cluster.internal.Threads;
import org.tesserafem.krylov.internal.solve.SolverSettings;
import org.tesserafem.mesh.source.Meshes;
import org.tesserafem.partition.internal.Decomposition;
import org.tesserafem.simulation.internal.domain.Subdomain;
import org.tesserafem.simulation.internal.spec.AnalysisSpec;
import org.tesserafem.simulation.internal.spec.Choice;
import org.tesserafem.simulation.internal.spec.ModelSpec;
import org.tesserafem.simulation.internal.spec.ProblemSpec;

class CheckpointerTest {
  private static final List<String> NAMES = List.of("a", "b", "c");

  /** A vector whose entries tell their node's position, their component and their name. */
  private static double[] marked(Subdomain domain, String name) {
    double[] vector = new double[domain.space().unknownCount()];
    Arrays.setAll(
        vector,
        unknown -> {
          double[] at = domain.space().position(unknown / 2);
          return 1000 * name.charAt(0) + 100 * (unknown % 2) + 10 * at[0] + at[1];
        });
    return vector;
  }

  /** Members list the names of a set in different orders, as each JVM salts its hashes. */
  @Property(seed = "5", tries = 8)
  void anyPartitionTakesUpTheVectorsWhateverTheOrderOfTheirNames(
      @ForAll @IntRange(min = 1, max = 5) int before,
      @ForAll @IntRange(min = 1, max = 5) int after) {
    Map<Integer, byte[]> parts = new ConcurrentHashMap<>();
    onEach(
        before,
        "strips",
        domain -> {
          Map<String, double[]> vectors = new TreeMap<>();
          NAMES.forEach(name -> vectors.put(name, marked(domain, name)));
          parts.put(domain.communicator().rank(), new KeyedVectors(domain).pack(vectors));
        });
    onEach(
        after,
        "multilevel",
        domain -> {
          int rank = domain.communicator().rank();
          List<String> names = new ArrayList<>(NAMES);
          Collections.rotate(names, rank);
          Saved share =
              new Saved(
                  0,
                  Map.of(),
                  IntStream.range(0, before)
                      .filter(part -> part % after == rank)
                      .mapToObj(parts::get)
                      .toList());
          State state =
              new Checkpointer(domain, new Keeping(Checkpoints.NONE, null, share), names).restore();
          NAMES.forEach(
              name ->
                  assertThat(state.vector(name))
                      .containsExactly(marked(domain, name), within(1e-9)));
        });
  }

  private static void onEach(int subdomains, String partitioner, Consumer<Subdomain> work) {
    Physics elasticity = Services.named(Physics.class, Physics::name, "model", "elasticity");
    ModelSpec model =
        new ModelSpec(
            elasticity,
            Map.of("plane", new Choice("stress", "test")),
            new Choice("lagrange2", "test"),
            "test");
    ProblemSpec spec =
        new ProblemSpec(
            model,
            new AnalysisSpec.Static(1, "test"),
            List.of(),
            List.of(),
            List.of(),
            null,
            SolverSettings.defaults(),
            false);
    Decomposition parts =
        Decomposition.of(Meshes.rectangle(3, 2).triangles(5, 4), subdomains, partitioner);
    Threads.run(
        subdomains,
        own -> {
          work.accept(new Subdomain(own, parts.piece(own.rank()), spec));
          return true;
        });
  }
}
