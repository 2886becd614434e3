package org.tesserafem.mesh.internal.abaqus;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tesserafem.base.internal.FileReference;
import org.tesserafem.base.internal.InputScanner;

/**
 * The lines of an input file without comments and blank lines, and with included files in place.
 */
final class DeckLines implements AutoCloseable {
  private static final int MAX_DEPTH = 16;
  private static final int MAX_FILES = 10_000;
  private static final int MAX_KEYWORD = 1 << 16;

  private final List<Source> sources = new ArrayList<>();
  private int opened;
  private @Nullable Keyword pending;

  /** Starts on a scanner that the caller closes. */
  DeckLines(InputScanner main, Path path) {
    main.separateByCommas();
    sources.add(new Source(main, path));
  }

  /** Returns the scanner of the current line. */
  InputScanner in() {
    return sources.get(sources.size() - 1).in;
  }

  /** Moves to the start of a data line, unless a keyword or the end comes first. */
  boolean nextDataLine() {
    while (pending == null) {
      InputScanner in = in();
      if (!in.skipWhitespace()) {
        if (sources.size() == 1) {
          return false;
        }
        sources.remove(sources.size() - 1).in.close();
      } else if (!in.accept('*')) {
        return true;
      } else if (in.peek() == '*') {
        in.skipLine();
      } else {
        Keyword keyword = readKeyword(in);
        if (keyword.name().equals("INCLUDE")) {
          include(keyword);
        } else {
          pending = keyword;
        }
      }
    }
    return false;
  }

  /** Passes any data lines, and returns the next keyword, or null at the end. */
  @Nullable Keyword nextKeyword() {
    while (nextDataLine()) {
      in().skipLine();
    }
    Keyword keyword = pending;
    pending = null;
    return keyword;
  }

  private static Keyword readKeyword(InputScanner in) {
    String place = in.place();
    StringBuilder text = new StringBuilder();
    String line;
    do {
      line = in.restOfLine();
      text.append(line);
      if (text.length() > MAX_KEYWORD) {
        throw in.error(
            "a keyword with its continuation lines may have at most "
                + MAX_KEYWORD
                + " characters; is it the right file?");
      }
      // Some writers end a whole keyword line with a comma, so a number after it is data.
    } while (line.endsWith(",") && in.skipWhitespace() && Character.isLetter(in.peek()));
    return Keyword.parse(text.toString(), place);
  }

  /** Goes on in the file that a keyword's INPUT names, beside the including or the main file. */
  void include(Keyword keyword) {
    String name = keyword.require("INPUT");
    if (sources.size() > MAX_DEPTH || ++opened > MAX_FILES) {
      throw keyword.error(
          "includes are nested over "
              + MAX_DEPTH
              + " deep, or number over "
              + MAX_FILES
              + "; does a file include itself?");
    }
    Path path;
    try {
      path = FileReference.resolve(sources.get(sources.size() - 1).path, name);
      if (!Files.isRegularFile(path)) {
        path = FileReference.resolve(sources.get(0).path, name);
      }
    } catch (InvalidPathException e) {
      throw keyword.error(InputScanner.quote(name) + " is no file name: " + e.getReason());
    }
    if (!Files.isRegularFile(path)) {
      throw keyword.error(
          "the included file " + path + " does not exist; put it there, or correct INPUT");
    }
    InputScanner in = InputScanner.open(path);
    in.separateByCommas();
    sources.add(new Source(in, path));
  }

  @Override
  public void close() {
    while (sources.size() > 1) {
      sources.remove(sources.size() - 1).in.close();
    }
  }

  private record Source(InputScanner in, Path path) {}
}
