package org.tesserafem.simulation.internal.domain;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.tesserafem.assembly.internal.batch.CellRun;
import org.tesserafem.assembly.internal.batch.Remarks;
import org.tesserafem.assembly.internal.batch.Zones;
import org.tesserafem.assembly.internal.form.DeclaredField;
import org.tesserafem.assembly.internal.form.Role;
import org.tesserafem.assembly.internal.form.Scope;
import org.tesserafem.assembly.internal.form.Setting;
import org.tesserafem.assembly.internal.loop.Assembler;
import org.tesserafem.assembly.internal.space.Sparsity;
import org.tesserafem.base.InputException;
import org.tesserafem.linalg.internal.BlockMatrix;
import org.tesserafem.mesh.internal.GroupData;
import org.tesserafem.simulation.internal.spec.Entry;

/** A subdomain's share of the discrete equations: regions and boundary entries, resolved. */
public final class Equations {
  private final Subdomain domain;
  private final Zones zones;
  private final Supports supports;
  private final List<Condition> conditions = new ArrayList<>();
  private final List<NodalLoad> nodalLoads = new ArrayList<>();

  /** The facets are null for a condition on cells. */
  private record Condition(
      Place place, String key, @Nullable GroupData facets, List<CellRun> runs) {}

  /** Collective. */
  public Equations(Subdomain domain) {
    this.domain = domain;
    zones = new Zones(domain.layout(), regions(domain));
    List<Place> places = new ArrayList<>();
    for (Entry entry : domain.spec().boundaries()) {
      Place place = new Place(domain, entry);
      places.add(place);
      for (Scope condition : domain.form().boundaries()) {
        if (entry.sets(condition)) {
          addCondition(place, condition);
        }
      }
      for (Map.Entry<String, DeclaredField> load : domain.form().nodalLoads().entrySet()) {
        Setting given = entry.settings().get(load.getKey());
        if (given != null) {
          nodalLoads.add(new NodalLoad(domain, place, load.getKey(), load.getValue(), given));
        }
      }
    }
    for (Entry region : domain.spec().regions()) {
      Creases.checkEntry(domain, domain.form(), region, zones.cellRuns());
    }
    supports = new Supports(domain, places);
  }

  private Equations(Subdomain domain, List<Zones.Region> regions) {
    this.domain = domain;
    zones = new Zones(domain.layout(), regions);
    supports = new Supports(domain, List.of());
  }

  /**
   * Returns the matrices' integrals of a problem that has already been checked, on a coarser mesh
   * of its whole domain. They have no supports.
   *
   * @param omitted takes each entry that is too small for that mesh to show
   */
  public static Equations onCoarserMesh(Subdomain whole, Consumer<Entry> omitted) {
    Selector selector = new Selector(whole);
    List<Zones.Region> regions = new ArrayList<>();
    for (Entry region : whole.spec().regions()) {
      try {
        regions.add(new Zones.Region(selector.cells(region), region.settings()));
      } catch (InputException unseen) {
        omitted.accept(region);
      }
    }
    Equations equations = new Equations(whole, regions);
    for (Entry entry : whole.spec().boundaries()) {
      for (Scope condition : whole.form().boundaries()) {
        try {
          if (entry.sets(condition) && hasMatrix(condition)) {
            equations.addCondition(new Place(whole, entry), condition);
          }
        } catch (InputException unseen) {
          omitted.accept(entry);
        }
      }
    }
    return equations;
  }

  private static boolean hasMatrix(Scope condition) {
    return condition.integrals().stream().anyMatch(integral -> integral.role() != Role.LOAD);
  }

  private void addCondition(Place place, Scope condition) {
    boolean surface = domain.form().isSurface(condition);
    if (domain.form().hasTwin(condition) && surface != place.namesCells()) {
      return;
    }
    String key = condition.parameters().keySet().iterator().next();
    Map<String, Setting> given = place.entry().settings();
    GroupData facets = surface ? null : place.facets(key);
    List<CellRun> runs =
        facets == null
            ? zones.surfaceRuns(condition, given, place.cells(key))
            : zones.facetRuns(condition, given, facets);
    if (surface) {
      Creases.checkEntry(domain, condition, place.entry(), runs);
    }
    conditions.add(new Condition(place, key, facets, runs));
  }

  private static List<Zones.Region> regions(Subdomain domain) {
    Selector selector = new Selector(domain);
    List<Zones.Region> regions = new ArrayList<>();
    boolean partial = !domain.spec().regions().isEmpty();
    for (Entry region : domain.spec().regions()) {
      boolean[] cells = selector.cells(region);
      regions.add(new Zones.Region(cells, region.settings()));
      partial &= cells != null;
    }
    if (partial) {
      long uncovered = 0;
      for (int cell = 0; cell < domain.mesh().cellCount(); cell++) {
        uncovered += isCovered(regions, cell) ? 0 : 1;
      }
      uncovered = (long) domain.communicator().sum((double) uncovered);
      if (uncovered > 0) {
        domain.remarks().warn(uncovered + " cells are in no region, and take the model's defaults");
      }
    }
    return regions;
  }

  private static boolean isCovered(List<Zones.Region> regions, int cell) {
    for (int r = 0; r < regions.size(); r++) {
      boolean[] cells = regions.get(r).cells();
      if (cells == null || cells[cell]) {
        return true;
      }
    }
    return false;
  }

  public Subdomain domain() {
    return domain;
  }

  public Zones zones() {
    return zones;
  }

  public Supports supports() {
    return supports;
  }

  public BlockMatrix emptyMatrix() {
    return Sparsity.emptyMatrix(domain.space(), domain.plan().interiorCount());
  }

  /** What an assembly found out about its integrals, on all subdomains. */
  public record Traits(boolean symmetric, boolean timeDependent) {}

  /**
   * Collective: adds this subdomain's share of the integrals of some roles.
   *
   * @param state the solution, for nonlinear terms
   */
  public Traits assemble(
      Set<Role> roles,
      double time,
      double @Nullable [] state,
      @Nullable BlockMatrix matrix,
      double @Nullable [] vector) {
    Assembler assembler =
        new Assembler(domain.space(), domain.remarks(), roles, time, state, matrix, vector);
    integrate(assembler);
    boolean varies = assembler.wasTimeRead();
    for (int k = 0; vector != null && roles.contains(Role.LOAD) && k < nodalLoads.size(); k++) {
      nodalLoads.get(k).addTo(vector, time);
      varies |= nodalLoads.get(k).variesInTime();
    }
    double[] flags = {assembler.wasSymmetric() ? 0 : 1, varies ? 1 : 0};
    domain.communicator().max(flags);
    return new Traits(flags[0] == 0, flags[1] > 0);
  }

  /** Collective: adds the nonlinear terms, and tells whether the model admits the state at all. */
  public boolean tryNonlinear(double time, double[] state, double[] vector) {
    boolean refused = false;
    try {
      integrate(
          new Assembler(
              domain.space(), new Remarks(), Set.of(Role.NONLINEAR), time, state, null, vector));
    } catch (InputException e) {
      refused = true;
    }
    return !domain.communicator().any(refused);
  }

  private void integrate(Assembler assembler) {
    assembler.add(zones.cellRuns());
    for (Condition condition : conditions) {
      assembler.add(condition.runs);
      if (condition.facets != null && assembler.wasNormalRead()) {
        condition.place.requireExterior(condition.facets, condition.key);
      }
    }
  }
}
