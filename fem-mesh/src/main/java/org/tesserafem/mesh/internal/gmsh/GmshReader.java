package org.tesserafem.mesh.internal.gmsh;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tesserafem.base.internal.InputScanner;
import org.tesserafem.base.internal.Names;
import org.tesserafem.mesh.internal.MeshData;
import org.tesserafem.mesh.internal.build.MeshBuilder;

/** Walks the sections of an MSH file. Those that hold no mesh are passed over. */
public final class GmshReader {
  private static final String EXPORT =
      "save it again with 'gmsh FILE -save -format msh41 -o NEW.msh'";

  private static final List<String> SECTIONS =
      List.of(
          "$MeshFormat",
          "$PhysicalNames",
          "$Entities",
          "$PartitionedEntities",
          "$Nodes",
          "$ParametricNodes",
          "$Elements");

  private final InputScanner in;
  private final GmshContent content;
  private @Nullable Version2 version2;
  private @Nullable Version4 version4;

  private GmshReader(InputScanner in, MeshBuilder builder) {
    this.in = in;
    content = new GmshContent(builder, in);
  }

  public static MeshData read(InputScanner in, String origin) {
    MeshBuilder builder = new MeshBuilder(origin);
    new GmshReader(in, builder).readSections();
    return builder.build();
  }

  private void readSections() {
    boolean hasElements = false;
    while (in.skipWhitespace()) {
      // Like Gmsh, ignore text between sections.
      String section = in.peek() == '$' ? Names.meant(in.word(), SECTIONS) : "";
      in.skipLine();
      if (!section.isEmpty()) {
        close(section, readSection(section));
        hasElements |= section.equals("$Elements");
      }
    }
    if (version2 == null && version4 == null) {
      throw in.error("no $MeshFormat was found, so this is no Gmsh mesh; is it the right file?");
    }
    if (!hasElements) {
      throw in.error(
          "the file has no $Elements: it is truncated, or the model was saved before it was"
              + " meshed");
    }
    if (version4 != null) {
      version4.finish();
    }
  }

  private boolean readSection(String section) {
    if (section.equals("$MeshFormat")) {
      readFormat();
      return true;
    }
    if (section.equals("$PhysicalNames")) {
      readNames();
      return true;
    }
    if (version2 != null) {
      return version2.read(section);
    }
    if (version4 != null) {
      return version4.read(section);
    }
    if (section.equals("$NOD") || section.equals("$NOE")) {
      throw in.error("MSH version 1 is not supported, only 2.2 and 4.1; " + EXPORT);
    }
    if (section.equals("$Nodes") || section.equals("$Elements")) {
      throw in.error(section + " comes before any $MeshFormat; " + EXPORT);
    }
    return false;
  }

  private void readFormat() {
    in.skipWhitespace();
    double version = in.nextDouble("the format's version");
    if (version != 4.1 && !(version >= 2 && version <= 2.2)) {
      throw in.error("MSH version " + version + " is not supported, only 2.2 and 4.1; " + EXPORT);
    }
    boolean binary = in.nextInt("the binary flag", 0, 1) == 1;
    long size = in.nextLong("the data size");
    if (binary && size != Long.BYTES && !(size == Integer.BYTES && version == 4.1)) {
      throw in.error("binary data of size " + size + " is not supported; " + EXPORT);
    }
    in.skipLine();
    GmshInput numbers = new GmshInput(in, binary, (int) size);
    if (version2 != null || version4 != null) {
      // Appended results repeat the header; a second mesh would repeat node tags, and be refused.
      return;
    }
    version2 = version < 4 ? new Version2(numbers, content) : null;
    version4 = version < 4 ? null : new Version4(numbers, content);
  }

  private void readNames() {
    in.skipWhitespace();
    for (int left = in.nextInt("a count of names", 0, Integer.MAX_VALUE); left > 0; left--) {
      in.skipWhitespace();
      int dimension = in.nextInt("a group's dimension", 0, 3);
      int tag = in.nextInt("a group's number", -Integer.MAX_VALUE, Integer.MAX_VALUE);
      String name = in.restOfLine();
      if (name.length() > 1 && name.startsWith("\"") && name.endsWith("\"")) {
        name = name.substring(1, name.length() - 1).strip();
      }
      if (tag != 0 && !name.isEmpty()) {
        content.group(dimension, tag).rename(name);
      }
    }
  }

  /** Passes the end of a section, which must come next if the section was read. */
  private void close(String section, boolean wasRead) {
    String end = "$End".concat(section.substring(1));
    while (in.skipWhitespace()) {
      String found = wasRead || in.peek() == '$' ? in.word() : "";
      if (found.equalsIgnoreCase(end)) {
        return;
      }
      if (wasRead && in.peek() >= 0) {
        throw in.error(
            "expected "
                + end
                + ", but found "
                + InputScanner.quote(found)
                + "; the section holds more"
                + " than it announces or is damaged, so write the file again");
      }
      in.skipLine();
    }
    throw in.truncated(InputScanner.quote(end));
  }
}
