package org.tesserafem.simulation.internal.adapt;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.tesserafem.cluster.internal.Threads;
import org.tesserafem.mesh.internal.CellBlock;
import org.tesserafem.mesh.internal.MeshData;
import org.tesserafem.mesh.internal.adapt.Forest;
import org.tesserafem.mesh.source.Meshes;
import org.tesserafem.partition.internal.MeshPiece;

class TerritoryTest {
  private record Share(MeshPiece piece, long[] keys) {}

  /** Cuts the leaves that have a vertex whose key meets a rule, which no partition changes. */
  private static Territory refined(Territory territory, long salt) {
    Forest forest = territory.forest();
    return territory.refined(
        Arrays.stream(territory.leaves().leaves())
            .filter(leaf -> forest.level(leaf) >= salt % 4)
            .filter(leaf -> Math.floorMod(forest.key(forest.vertex(leaf, 1)) + salt, 9) == 0)
            .toArray());
  }

  private static List<Share> grow(MeshData coarse, int subdomains, long seed) {
    return Threads.run(
        subdomains,
        communicator -> {
          SplittableRandom random = new SplittableRandom(seed);
          Territory territory =
              new Territory(communicator, coarse, scattered(coarse, subdomains, random));
          for (int pass = 0; pass < 4; pass++) {
            territory = refined(territory, 4 * Math.floorMod(seed, 1000) + pass);
            if (pass == 1) {
              territory = territory.dealt(scattered(coarse, subdomains, random));
            }
          }
          long[] keys =
              Arrays.stream(territory.leaves().nodes())
                  .mapToLong(territory.forest()::key)
                  .toArray();
          return new Share(territory.piece(), keys);
        });
  }

  /** Deals the cells at random, so that parts meet in single edges and vertices too. */
  private static int[] scattered(MeshData mesh, int parts, SplittableRandom random) {
    int[] part = random.ints(mesh.cellCount(), 0, parts).toArray();
    Arrays.setAll(part, cell -> cell < parts ? cell : part[cell]);
    return part;
  }

  private static List<String> cells(List<Share> shares) {
    List<String> cells = new ArrayList<>();
    for (Share share : shares) {
      CellBlock block = share.piece.mesh().blocks().get(0);
      int corners = block.type().nodeCount();
      for (int at = 0; at < block.nodes().length; at += corners) {
        cells.add(
            Arrays.toString(
                Arrays.stream(block.nodes(), at, at + corners)
                    .mapToLong(n -> share.keys[n])
                    .toArray()));
      }
    }
    Collections.sort(cells);
    return cells;
  }

  @Property(seed = "7", tries = 12)
  void theUnionOfThePartsIsTheMeshThatOneSubdomainMakes(
      @ForAll boolean solid,
      @ForAll @IntRange(min = 2, max = 7) int subdomains,
      @ForAll long seed) {
    MeshData coarse =
        MeshData.of(
            solid
                ? Meshes.box(1, 1, 1).tetrahedra(2, 2, 2)
                : Meshes.ring(1, 2, 360).triangles(3, 8));
    List<Share> whole = grow(coarse, 1, seed);
    List<Share> shares = grow(coarse, subdomains, seed);
    assertThat(cells(shares)).hasSizeGreaterThan(coarse.cellCount()).isEqualTo(cells(whole));

    Map<Long, Long> keyOfNumber = new HashMap<>();
    for (Share share : shares) {
      for (int node = 0; node < share.keys.length; node++) {
        Long other = keyOfNumber.put(share.piece.globalNode().applyAsLong(node), share.keys[node]);
        assertThat(other == null || other == share.keys[node]).isTrue();
      }
    }
    assertThat(keyOfNumber).hasSize(whole.get(0).keys.length);
    assertThat(Collections.max(keyOfNumber.keySet())).isEqualTo(keyOfNumber.size() - 1);

    for (Share share : shares) {
      for (int n = 0; n < share.piece.neighbours().length; n++) {
        Set<Long> common = numbers(share);
        common.retainAll(numbers(shares.get(share.piece.neighbours()[n])));
        assertThat(
                Arrays.stream(share.piece.sharedNodes()[n])
                    .mapToLong(share.piece.globalNode())
                    .boxed()
                    .toList())
            .isEqualTo(List.copyOf(common));
      }
    }
  }

  private static Set<Long> numbers(Share share) {
    return IntStream.range(0, share.keys.length)
        .mapToObj(share.piece.globalNode()::applyAsLong)
        .collect(Collectors.toCollection(TreeSet::new));
  }
}
