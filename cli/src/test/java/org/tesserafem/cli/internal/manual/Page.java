package org.tesserafem.cli.internal.manual;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A Markdown page, as its fenced blocks and the prose around them. */
record Page(Path file, List<Block> blocks, String prose) {
  private static final Pattern FENCE = Pattern.compile("\\s*(`{3,}|~{3,})\\s*([^`\\s]*)[^`]*");
  private static final Pattern COMMENT = Pattern.compile("\\s*<!--(.*)-->\\s*");
  private static final Pattern HEADING = Pattern.compile("(?m)^#{1,6} +(.*)$");
  private static final Pattern LINK =
      Pattern.compile("(?m)(?:]\\(|^\\[[^]\\n]+]: +|\\b(?:src|href)=\")([^)\\s\"]+)");

  static Page read(Path file) throws IOException {
    List<String> lines = Files.readAllLines(file);
    List<Block> blocks = new ArrayList<>();
    StringBuilder prose = new StringBuilder();
    String marker = "";
    for (int i = 0; i < lines.size(); i++) {
      Matcher fence = FENCE.matcher(lines.get(i));
      if (fence.matches()) {
        String place = file.getFileName() + ":" + (i + 1);
        StringBuilder text = new StringBuilder();
        for (i++; i < lines.size() && !lines.get(i).strip().equals(fence.group(1)); i++) {
          text.append(lines.get(i)).append('\n');
        }
        if (i == lines.size()) {
          throw new AssertionError(place + ": the fence is never closed");
        }
        blocks.add(new Block(place, fence.group(2), marker, text.toString().stripIndent()));
        marker = "";
      } else if (!lines.get(i).isBlank()) {
        Matcher comment = COMMENT.matcher(lines.get(i));
        marker = comment.matches() ? comment.group(1).strip() : "";
        prose.append(lines.get(i)).append('\n');
      }
    }
    return new Page(file, blocks, prose.toString());
  }

  /** Returns the targets of the links and pictures that stay in the project. */
  List<String> links() {
    return LINK.matcher(prose.replaceAll("`[^`\\n]*`", ""))
        .results()
        .map(link -> link.group(1))
        .filter(target -> !target.contains("://"))
        .toList();
  }

  List<String> brokenLinks() throws IOException {
    List<String> broken = new ArrayList<>();
    for (String link : links()) {
      String[] parts = link.split("#", 2);
      Path target = parts[0].isEmpty() ? file : file.resolveSibling(parts[0]);
      if (!Files.exists(target) || parts.length > 1 && !read(target).anchors().contains(parts[1])) {
        broken.add(link);
      }
    }
    return broken;
  }

  /** Names the headings as GitHub does. */
  private Set<String> anchors() {
    Set<String> anchors = new HashSet<>();
    for (Matcher heading = HEADING.matcher(prose); heading.find(); ) {
      String words = heading.group(1).strip().toLowerCase(Locale.ROOT);
      String name = words.replaceAll("[^\\p{L}\\p{N} _-]", "").replace(' ', '-');
      String unique = name;
      for (int repeat = 1; !anchors.add(unique); repeat++) {
        unique = name + "-" + repeat;
      }
    }
    return anchors;
  }
}
