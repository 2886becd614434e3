package org.tesserafem.mesh.source;

import java.nio.file.Path;
import java.util.Locale;
import org.tesserafem.base.InputException;
import org.tesserafem.base.internal.InputScanner;
import org.tesserafem.mesh.MeshSource;
import org.tesserafem.mesh.internal.MeshData;
import org.tesserafem.mesh.internal.abaqus.AbaqusReader;
import org.tesserafem.mesh.internal.gmsh.GmshReader;
import org.tesserafem.mesh.internal.gmsh.GmshWriter;
import org.tesserafem.mesh.internal.vtk.GroupArrays;

/** Chooses a mesh file's format. */
final class MeshFiles {
  private MeshFiles() {}

  static MeshData read(Path path) {
    try (InputScanner in = InputScanner.open(path)) {
      if (!in.skipWhitespace()) {
        throw new InputException(path + " is empty; write the mesh again");
      }
      String suffix = suffix(path);
      int first = in.peek();
      if (first == '$' || (suffix.equals("msh") && first != '(' && first != '*')) {
        return GmshReader.read(in, path.toString());
      }
      if (first == '*' || suffix.equals("inp")) {
        return AbaqusReader.read(in, path);
      }
      throw new InputException(path + " is " + foreignFormat(suffix));
    } catch (OutOfMemoryError e) {
      long megabytes = Runtime.getRuntime().maxMemory() >> 20;
      throw new InputException(
          path
              + " does not fit in the heap of "
              + megabytes
              + " MB; use a larger heap or a coarser mesh",
          e);
    }
  }

  static void write(MeshSource source, Path path) {
    String name = String.valueOf(path.getFileName()).toLowerCase(Locale.ROOT);
    if (name.endsWith(".vtu")) {
      GroupArrays.file(MeshData.of(source)).write(path);
    } else if (name.endsWith(".msh")) {
      GmshWriter.write(MeshData.of(source), path);
    } else {
      throw new InputException("cannot write a mesh to " + path + "; end its name in .vtu or .msh");
    }
  }

  private static String foreignFormat(String suffix) {
    String supported = "Gmsh .msh and Abaqus .inp meshes can be read";
    return switch (suffix) {
      case "geo", "step", "stp", "iges", "igs", "brep", "stl" ->
          "a geometry, not a mesh; mesh it first, as with 'gmsh -3 FILE -o NEW.msh'";
      case "msh" -> "a Fluent mesh; only " + supported + ", so export it as one of those";
      case "vtu", "vtk" -> "a VTK file; only " + supported + ", so convert it, as with meshio";
      default -> "in no known format; only " + supported + ", so convert it, as with Gmsh";
    };
  }

  /** Returns the extension in lower case, looking past ".gz". */
  private static String suffix(Path path) {
    String name = String.valueOf(path.getFileName()).toLowerCase(Locale.ROOT);
    String bare = name.endsWith(".gz") ? name.substring(0, name.length() - 3) : name;
    return bare.substring(bare.lastIndexOf('.') + 1);
  }
}
