package org.tesserafem.krylov.internal.bare;

import org.tesserafem.base.internal.WireReader;
import org.tesserafem.base.internal.WireWriter;
import org.tesserafem.krylov.internal.solve.SolveReport;

/** What one subdomain found, with the solution at its owned nodes. */
record PieceResult(SolveReport report, double[] owned, double setupSeconds, double solveSeconds) {
  byte[] encode() {
    WireWriter out = new WireWriter();
    report.write(out);
    out.putDoubles(owned);
    out.putDouble(setupSeconds);
    out.putDouble(solveSeconds);
    return out.toBytes();
  }

  static PieceResult decode(byte[] bytes) {
    WireReader in = new WireReader(bytes);
    return new PieceResult(SolveReport.read(in), in.getDoubles(), in.getDouble(), in.getDouble());
  }
}
