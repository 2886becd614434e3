package org.tesserafem.cli.internal.command;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.tesserafem.base.InputException;
import org.tesserafem.base.internal.Spelling;
import org.tesserafem.cluster.internal.members.Hosting;
import org.tesserafem.cluster.internal.members.LocalMembers;
import org.tesserafem.cluster.internal.net.Endpoint;

/**
 * A command's files and options. They are parsed here because an argument library takes longer to
 * load than a small case takes to solve.
 */
final class Arguments {
  private static final int MAX_SUBDOMAINS = 4096;

  private final Syntax syntax;
  private final List<Path> files = new ArrayList<>();
  private final Map<Option, List<String>> values = new HashMap<>();

  /** Takes {@code --flag VALUE} and {@code --flag=VALUE} anywhere, and only files after "--". */
  Arguments(Syntax syntax, List<String> words) {
    this.syntax = syntax;
    Deque<String> rest = new ArrayDeque<>(words);
    boolean onlyFiles = false;
    while (!rest.isEmpty()) {
      String word = rest.remove();
      if (onlyFiles || !word.startsWith("-")) {
        files.add(path(word));
      } else if (word.equals("--")) {
        onlyFiles = true;
      } else {
        take(word, rest);
      }
    }
    if (files.isEmpty() && !syntax.files().isEmpty()) {
      throw misuse(
          syntax.name()
              + (List.of("NAME", "SHELL").contains(syntax.files().get(0))
                  ? " needs a name"
                  : " needs a file"));
    }
    if (files.size() > syntax.files().size()) {
      throw misuse("'" + files.get(syntax.files().size()) + "' is one argument too many");
    }
  }

  private void take(String word, Deque<String> rest) {
    int equals = word.indexOf('=');
    Option option = option(equals < 0 ? word : word.substring(0, equals));
    String value = equals < 0 ? "" : word.substring(equals + 1);
    if (option.value.isEmpty()) {
      if (equals >= 0) {
        throw misuse(option.flag + " takes no value");
      }
    } else {
      if (equals < 0 && !rest.isEmpty() && !rest.element().startsWith("--")) {
        value = rest.remove();
      }
      if (value.isEmpty()) {
        throw misuse(option.flag + " needs a value: " + option.flag + " " + option.value);
      }
    }
    List<String> given = new ArrayList<>(all(option));
    given.add(value);
    values.put(option, given);
  }

  private Option option(String flag) {
    List<String> known = new ArrayList<>();
    for (Option option : syntax.options()) {
      if (option.flag.equals(flag)) {
        return option;
      }
      known.add(option.flag);
    }
    throw new InputException(Spelling.unknown("option", flag, known));
  }

  List<Path> files() {
    return files;
  }

  boolean has(Option option) {
    return values.containsKey(option);
  }

  List<String> all(Option option) {
    return values.getOrDefault(option, List.of());
  }

  /** Returns the last value given, so that a script's options can be overridden. */
  String text(Option option, String fallback) {
    List<String> given = all(option);
    return given.isEmpty() ? fallback : given.get(given.size() - 1);
  }

  Path path(Option option, Path fallback) {
    return has(option) ? path(text(option, "")) : fallback;
  }

  List<Path> plugins() {
    List<Path> paths = new ArrayList<>();
    for (String name : all(Option.PLUGINS)) {
      paths.add(path(name));
    }
    return paths;
  }

  /** Returns 0 if the choice is left open. */
  int subdomains() {
    return count(has(Option.PARTS) ? Option.PARTS : Option.SUBDOMAINS, 1, MAX_SUBDOMAINS);
  }

  Hosting hosting() {
    int members = count(Option.MEMBERS, 0, LocalMembers.MOST_MEMBERS);
    if (members > 0 && has(Option.CLUSTER)) {
      throw misuse("--members starts members and --cluster uses those that are up; give only one");
    }
    return new Hosting(members, plugins(), addresses(Option.CLUSTER), null);
  }

  List<Endpoint> addresses(Option option) {
    return has(option) ? Endpoint.parseAll(text(option, "")) : List.of();
  }

  int count(Option option, int least, int most) {
    String text = text(option, "0");
    int count;
    try {
      count = Integer.parseInt(text);
    } catch (NumberFormatException e) {
      count = -1;
    }
    if (has(option) && (count < least || count > most)) {
      throw new InputException(
          option.flag
              + " must be a whole number from "
              + least
              + " to "
              + most
              + ", not '"
              + text
              + "'");
    }
    return count;
  }

  private static Path path(String name) {
    try {
      return Path.of(name);
    } catch (InvalidPathException e) {
      throw new InputException("'" + name + "' is not a path: " + e.getReason(), e);
    }
  }

  private InputException misuse(String problem) {
    return new InputException(problem + ". Usage: tessera " + syntax.usage() + " [OPTIONS]");
  }
}
