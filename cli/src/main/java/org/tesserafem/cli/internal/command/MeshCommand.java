package org.tesserafem.cli.internal.command;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.tesserafem.base.InputException;
import org.tesserafem.cli.internal.output.Console;
import org.tesserafem.cli.internal.output.MeshDescription;
import org.tesserafem.cli.internal.output.OutputFolder;
import org.tesserafem.mesh.Mesh;
import org.tesserafem.mesh.internal.MeshData;
import org.tesserafem.mesh.internal.vtk.GroupArrays;
import org.tesserafem.mesh.source.Meshes;
import org.tesserafem.partition.internal.Decomposition;

/** {@code tessera mesh}. */
final class MeshCommand implements Command {
  @Override
  public Syntax syntax() {
    return new Syntax(
        "mesh",
        List.of("FILE"),
        "Describe, check, partition or convert a mesh.",
        List.of(
            Option.JSON,
            Option.PARTS,
            Option.PARTITIONER,
            Option.MERGE,
            Option.OUT_FILE,
            Option.PLUGINS));
  }

  @Override
  public void run(Arguments arguments, Console console) {
    Plugins.with(arguments.plugins(), () -> describe(arguments, console));
  }

  private static void describe(Arguments arguments, Console console) {
    Path file = arguments.files().get(0);
    int subdomains = arguments.subdomains();
    if (arguments.has(Option.PARTITIONER) && subdomains == 0) {
      throw new InputException("--partitioner needs a count of parts; add --subdomains P");
    }
    Mesh read = Meshes.read(file);
    MeshData mesh =
        MeshData.of(arguments.has(Option.MERGE) ? Meshes.mergeCoincidentNodes(read) : read);
    String method = arguments.text(Option.PARTITIONER, Decomposition.AUTO);
    Decomposition partition = subdomains == 0 ? null : Decomposition.of(mesh, subdomains, method);
    MeshDescription description = new MeshDescription(mesh, partition);
    if (arguments.has(Option.OUT_FILE)) {
      Path out = arguments.path(Option.OUT_FILE, file);
      OutputFolder.refuseToReplace(out, arguments.files());
      if (partition != null && out.toString().toLowerCase(Locale.ROOT).endsWith(".vtu")) {
        GroupArrays.file(mesh).cellArray("subdomain", partition.cellParts()).write(out);
      } else {
        Meshes.write(mesh, out);
      }
    }
    console.notes(description.notes());
    console.out().print(arguments.has(Option.JSON) ? description.json() : description.text());
  }
}
