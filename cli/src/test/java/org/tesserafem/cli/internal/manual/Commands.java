package org.tesserafem.cli.internal.manual;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds the command lines of Tessera in a script or a manifest that is not run. */
final class Commands {
  /** The launcher or a jar, unless it is the value of a key or an option, or a prefix. */
  private static final Pattern PROGRAM =
      Pattern.compile("(?<![^\\s/(\"'\\[])tessera(?:\\.cmd|(?:-threads)?\\.jar)?[\"']?,? +(?=\\S)");

  private static final Pattern YAML_ARGUMENTS = Pattern.compile("\\bargs: *\\[");
  private static final Pattern WORD =
      Pattern.compile(
          "\\G,?\\s*(?![0-9]>|#)((?:'[^']*'|\"[^\"]*\"|\\$\\([^)]*\\)|,(?! )|[^\\s,|&;<>)\\]])+)");

  private Commands() {}

  /** Returns the words after the program's name, for each line that has one. */
  static List<List<String>> in(String text) {
    List<List<String>> commands = new ArrayList<>();
    for (String line : text.replaceAll("\\\\\n", " ").replaceAll("(^|\\s)#.*", "").split("\n")) {
      for (Pattern start : List.of(PROGRAM, YAML_ARGUMENTS)) {
        for (Matcher found = start.matcher(line); found.find(); ) {
          List<String> words =
              WORD.matcher(line.substring(found.end()))
                  .results()
                  .map(word -> word.group(1).replaceAll("[\"']", ""))
                  .toList();
          // Anything else is a file that follows the program, as in "ln -s bin/tessera ~/bin".
          if (!words.isEmpty() && words.get(0).matches("[a-z][a-z-]*|--help|--version")) {
            commands.add(words);
          }
        }
      }
    }
    return commands;
  }
}
