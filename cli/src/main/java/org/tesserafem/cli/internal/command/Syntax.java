package org.tesserafem.cli.internal.command;

import java.util.List;

/**
 * What a command takes.
 *
 * @param files the names of its file arguments, of which the first, if any, is required
 */
record Syntax(String name, List<String> files, String purpose, List<Option> options) {
  String usage() {
    StringBuilder usage = new StringBuilder(name);
    for (int i = 0; i < files.size(); i++) {
      usage.append(i == 0 ? " " + files.get(i) : " [" + files.get(i) + "]");
    }
    return usage.toString();
  }

  String help() {
    StringBuilder text =
        new StringBuilder("Usage: tessera " + usage() + " [OPTIONS]\n\n" + purpose + "\n\n");
    for (Option option : options) {
      text.append(helpLine(option.flag + " " + option.value, option.help));
    }
    return text.append(helpLine("--help", "Print this text.")).toString();
  }

  static String helpLine(String term, String meaning) {
    return "  " + term + " ".repeat(Math.max(1, 21 - term.length())) + meaning + "\n";
  }
}
