package org.tesserafem.mesh.internal.abaqus;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tesserafem.base.internal.InputScanner;
import org.tesserafem.base.internal.IntList;

/** Reads the data lines of the keywords that define a mesh into a part. */
final class DataLines {
  private final DeckLines lines;
  private final Part part;

  DataLines(DeckLines lines, Part part) {
    this.lines = lines;
    this.part = part;
  }

  void readNodes(Keyword keyword) {
    keyword.allow("NSET", "SYSTEM", "INPUT");
    if (!keyword.get("SYSTEM", "R").equalsIgnoreCase("R")) {
      throw keyword.error(
          "*NODE with SYSTEM other than R is not supported; write Cartesian coordinates");
    }
    IntList set = start(keyword, Part.Kind.NODES, "NSET");
    double[] values = new double[6];
    while (lines.nextDataLine()) {
      InputScanner in = lines.in();
      int label = label(in, "a node label");
      passComma(in);
      int count = numbers(in, values, "a coordinate");
      double normal = values[3] * values[3] + values[4] * values[4] + values[5] * values[5];
      if (count > 3 && normal != 0 && Math.abs(normal - 1) > 0.05) {
        throw in.error(
            "node "
                + label
                + " has "
                + count
                + " numbers, and those after the third are no unit"
                + " normal; if they have a decimal comma, write them with a decimal point");
      }
      part.addNode(label, values);
      set.add(label);
    }
  }

  void readElements(Keyword keyword, @Nullable AbaqusType type) {
    keyword.allow("TYPE", "ELSET", "INPUT");
    IntList set = start(keyword, Part.Kind.ELEMENTS, "ELSET");
    IntList rows = new IntList();
    part.elements.add(new Part.Elements(keyword, type, rows));
    while (lines.nextDataLine()) {
      int label = label(lines.in(), "an element label");
      rows.add(label);
      set.add(label);
      if (type == null) {
        lines.in().skipLine();
      } else {
        readElementNodes(label, type, rows);
      }
    }
  }

  private void readElementNodes(int label, AbaqusType type, IntList rows) {
    for (int k = 0; k < type.nodeCount(); k++) {
      InputScanner in = lines.in();
      passComma(in);
      if (in.atEndOfLine() && !lines.nextDataLine()) {
        throw lines
            .in()
            .error(
                "element "
                    + label
                    + ", above, has only "
                    + k
                    + " of its "
                    + type.nodeCount()
                    + " nodes; check its type, and that the file is not truncated");
      }
      rows.add(label(lines.in(), "a node label"));
    }
    InputScanner in = lines.in();
    boolean more = passComma(in);
    while (more) {
      more = in.accept(',');
    }
    // A beam may name a further node for its orientation.
    if (!in.atEndOfLine() && type.cell() != null) {
      throw in.error(
          "element "
              + label
              + " does not end after its "
              + type.nodeCount()
              + " nodes; check its type");
    }
    in.skipLine();
  }

  void readSet(Keyword keyword, Part.Kind kind) {
    if (kind == Part.Kind.NODES) {
      keyword.allow("NSET", "ELSET", "GENERATE", "INSTANCE", "INTERNAL", "UNSORTED", "INPUT");
    } else {
      keyword.allow("ELSET", "GENERATE", "INSTANCE", "INTERNAL", "UNSORTED", "INPUT");
    }
    Part.Card card = card(keyword, kind, keyword.name());
    while (lines.nextDataLine()) {
      if (keyword.has("GENERATE")) {
        readRange(lines.in(), card.entries());
        continue;
      }
      for (String field : Keyword.fields(lines.in().restOfLine())) {
        if (!field.isEmpty()) {
          addEntry(card, field);
        }
      }
    }
  }

  private static void readRange(InputScanner in, IntList entries) {
    int first = in.nextInt("a first label", 0, Integer.MAX_VALUE);
    passComma(in);
    entries.add(first);
    entries.add(in.nextInt("a last label", first, Integer.MAX_VALUE));
    boolean stepped = passComma(in) && !in.atEndOfLine();
    entries.add(stepped ? in.nextInt("an increment", 1, Integer.MAX_VALUE) : 1);
    passComma(in);
    if (!in.atEndOfLine()) {
      throw in.error(
          "a GENERATE line holds a first label, a last label and an increment, and no more");
    }
  }

  void readSurface(Keyword keyword, boolean ofNodes) {
    Part.Card card = card(keyword, Part.Kind.SURFACE, "NAME");
    while (lines.nextDataLine()) {
      List<String> fields = Keyword.fields(lines.in().restOfLine());
      addEntry(card, fields.get(0));
      if (!ofNodes) {
        card.entries().add(~card.words().size());
        card.words().add(fields.size() > 1 ? Keyword.squeeze(fields.get(1)) : "");
      }
    }
  }

  /** Reads an instance's translation and rotation, either of which may be missing. */
  double[] readPlacement() {
    double[] placement = new double[Instance.PLACEMENT];
    for (int[] range : new int[][] {{0, 3}, {3, 7}}) {
      if (lines.nextDataLine()) {
        double[] values = new double[range[1]];
        int count = numbers(lines.in(), values, "a number of the placement");
        System.arraycopy(values, 0, placement, range[0], values.length);
        if (range[0] > 0
            && (count < 7 || (values[6] != 0 && Arrays.equals(values, 0, 3, values, 3, 6)))) {
          throw lines.in().error("a rotation needs two different points on its axis, and an angle");
        }
      }
    }
    if (lines.nextDataLine()) {
      throw lines
          .in()
          .error("an instance has one line of translation and one of rotation, and no more");
    }
    return placement;
  }

  /** Returns the list for the labels that join the keyword's own set, if it names one. */
  private IntList start(Keyword keyword, Part.Kind kind, String parameter) {
    if (keyword.has(parameter)) {
      return card(keyword, kind, parameter).entries();
    }
    followInput(keyword);
    return new IntList();
  }

  private Part.Card card(Keyword keyword, Part.Kind kind, String parameter) {
    Part.Card card = new Part.Card(kind, keyword.require(parameter), keyword);
    part.cards.add(card);
    followInput(keyword);
    return card;
  }

  private void followInput(Keyword keyword) {
    if (keyword.has("INPUT")) {
      lines.include(keyword);
    }
  }

  private static void addEntry(Part.Card card, String field) {
    int label = asLabel(field);
    card.entries().add(label >= 0 ? label : ~card.words().size());
    if (label < 0) {
      card.words().add(field);
    }
  }

  /** Returns the label that a field spells, or -1 if it is a name. */
  static int asLabel(String field) {
    long label = 0;
    for (int i = 0; i < field.length(); i++) {
      int digit = field.charAt(i) - '0';
      label = 10 * label + digit;
      if (digit < 0 || digit > 9 || label > Integer.MAX_VALUE) {
        return -1;
      }
    }
    return field.isEmpty() ? -1 : (int) label;
  }

  private int label(InputScanner in, String what) {
    int label = in.nextInt(what, 0, Integer.MAX_VALUE);
    part.highestLabel = Math.max(part.highestLabel, label);
    return label;
  }

  /** Reads the rest of a line, with 0 for each missing number, and returns the last one's count. */
  private static int numbers(InputScanner in, double[] values, String what) {
    Arrays.fill(values, 0);
    int count = 0;
    for (int field = 0; !in.atEndOfLine(); field++) {
      if (!in.accept(',')) {
        if (field >= values.length) {
          throw in.error(
              "the line has too many numbers; if they have a decimal comma, write them with a"
                  + " decimal point");
        }
        values[field] = in.nextDouble(what);
        count = field + 1;
        passComma(in);
      }
    }
    return count;
  }

  /** Passes the comma after a field and returns true, or returns false at the end of the line. */
  private static boolean passComma(InputScanner in) {
    if (in.accept(',')) {
      return true;
    }
    if (!in.atEndOfLine()) {
      throw in.error("expected a comma before " + InputScanner.quote(in.word()));
    }
    return false;
  }
}
