package org.tesserafem.simulation.internal.run;

import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import org.tesserafem.base.internal.WireReader;
import org.tesserafem.base.internal.WireWriter;
import org.tesserafem.cluster.internal.Collectives;
import org.tesserafem.cluster.internal.Communicator;
import org.tesserafem.krylov.internal.solve.SolveReport;
import org.tesserafem.mesh.internal.MeshData;
import org.tesserafem.partition.internal.MeshPiece;
import org.tesserafem.simulation.internal.adapt.AdaptiveAnalysis;
import org.tesserafem.simulation.internal.analysis.Outcome;
import org.tesserafem.simulation.internal.analysis.Phases;
import org.tesserafem.simulation.internal.checkpoint.Keeping;
import org.tesserafem.simulation.internal.domain.Subdomain;
import org.tesserafem.simulation.internal.result.Course;
import org.tesserafem.simulation.internal.result.FieldPiece;
import org.tesserafem.simulation.internal.result.Findings;
import org.tesserafem.simulation.internal.result.Progress;
import org.tesserafem.simulation.internal.spec.ProblemSpec;

/** What one subdomain hands back. All but the times is the same on each. */
record SubdomainResult(
    long unknowns,
    String element,
    List<String> components,
    SolveReport report,
    Map<String, Double> seconds,
    Findings findings,
    Course course,
    List<String> notes) {

  /** Collective: the one program that every subdomain runs, on a thread or on a member. */
  static SubdomainResult compute(
      Communicator communicator,
      Supplier<MeshPiece> piece,
      ProblemSpec spec,
      Progress progress,
      FieldOutlet outlet,
      Keeping keeping) {
    // The clock starts before the piece is made.
    AtomicReference<MeshData> mesh = new AtomicReference<>();
    Phases phases =
        new Phases(communicator, progress, outlet.frames(communicator, mesh::get), keeping);
    MeshPiece own = piece.get();
    mesh.set(own.mesh());
    AdaptiveAnalysis.Result solved = AdaptiveAnalysis.run(communicator, own, spec, phases);
    Subdomain domain = solved.domain();
    Outcome outcome = solved.outcome();
    FieldPiece fields = outcome.snapshot().fields();
    if (fields != null) {
      outlet.sendResult(communicator, domain.mesh(), fields);
    }
    return new SubdomainResult(
        domain.allUnknowns(),
        domain.form().fields().get(0).element(),
        domain.form().components(),
        outcome.report(),
        phases.stop(),
        outcome.snapshot().findings(),
        outcome.course(),
        Collectives.union(communicator, domain.remarks().warnings()));
  }

  byte[] encode() {
    WireWriter out = new WireWriter();
    out.putLong(unknowns);
    out.putString(element);
    out.putList(components, out::putString);
    report.write(out);
    out.putMap(seconds, out::putDouble);
    findings.write(out);
    course.write(out);
    out.putList(notes, out::putString);
    return out.toBytes();
  }

  static SubdomainResult decode(byte[] bytes) {
    WireReader in = new WireReader(bytes);
    return new SubdomainResult(
        in.getLong(),
        in.getString(),
        in.getList(in::getString),
        SolveReport.read(in),
        in.getMap(in::getDouble),
        Findings.read(in),
        Course.read(in),
        in.getList(in::getString));
  }
}
