package org.tesserafem.cli.internal.command;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.stream.Collectors;
import org.tesserafem.base.InputException;
import org.tesserafem.base.internal.Names;
import org.tesserafem.base.internal.Services;
import org.tesserafem.base.internal.Spelling;
import org.tesserafem.cli.internal.casefile.CaseSchema;
import org.tesserafem.cli.internal.output.Console;
import org.tesserafem.partition.internal.Partitioner;
import org.tesserafem.simulation.internal.study.Study;

/** {@code tessera completion}: a script made from the commands' syntax and the case's keys. */
final class CompletionCommand implements Command {
  private static final List<String> SHELLS = List.of("bash", "zsh");

  /** Both shells run this. It sets {@code found} to words, or {@code kind} to file or folder. */
  private static final String OFFER =
      """
      # Takes the command, the word before the cursor's and the cursor's own.
      _tessera_offer() {
        found= kind=
        case $1:$2 in
          :* | help:help) found='@COMMANDS@' ;;
      @VALUES@    *)
            case $1:$3 in
      @ARGUMENTS@      esac ;;
        esac
      }

      _tessera_set() {
        case $1 in
      @CHOICES@    *=*) ;;
          *) found='@KEYS@' ;;
        esac
      }

      """;

  private static final String BASH =
      """
      _tessera() {
        # Bash splits words at = and :, so the line is split here.
        local line=${COMP_LINE:0:COMP_POINT} found kind word before command= parts whole=
        read -a parts <<<"$line"
        if [[ $line == *[[:space:]] && $line != *\\\\' ' ]]; then parts+=(''); fi
        word=${parts[${#parts[@]} - 1]} before=${parts[${#parts[@]} - 2]}
        if ((${#parts[@]} > 2)); then command=${parts[1]}; fi
        if [[ $word == --*=* ]]; then before=${word%%=*} word=${word#*=}; fi
        _tessera_offer "$command" "$before" "$word"
        COMPREPLY=()
        case $kind in
          file) compopt -o default 2>/dev/null ;;
          folder) compopt -o dirnames 2>/dev/null ;;
          *) COMPREPLY=($(compgen -W "$found" -- "${word#*=}")) ;;
        esac
        if [[ ${COMPREPLY[0]-} == *= ]]; then compopt -o nospace 2>/dev/null; fi
        return 0
      }

      complete -F _tessera tessera
      """;

  private static final String ZSH =
      """
      _tessera() {
        local found kind before=${words[CURRENT - 1]} command=
        if ((CURRENT > 2)); then command=${words[2]}; fi
        if [[ $PREFIX == --*=* ]]; then before=${PREFIX%%=*}; compset -P 1 '*='; fi
        _tessera_offer "$command" "$before" "$PREFIX"
        case $kind:$found in
          file:*) _files ;;
          folder:*) _files -/ ;;
          *=) compadd -S '' -- ${=found} ;;
          *) compset -P 1 '*='; compadd -- ${=found} ;;
        esac
      }

      if [[ ${funcstack[1]} == _tessera ]]; then _tessera "$@"; else compdef _tessera tessera; fi
      """;

  private final CommandLine line;

  CompletionCommand(CommandLine line) {
    this.line = line;
  }

  @Override
  public Syntax syntax() {
    return new Syntax(
        "completion",
        List.of("SHELL"),
        "Print a script that completes commands in bash or zsh.",
        List.of(Option.PLUGINS));
  }

  @Override
  public void run(Arguments arguments, Console console) {
    String shell = Names.meant(arguments.files().get(0).toString(), SHELLS);
    if (!SHELLS.contains(shell)) {
      throw new InputException(Spelling.unknown("shell", shell, SHELLS));
    }
    Plugins.with(
        arguments.plugins(),
        () ->
            console
                .out()
                .print(
                    shell.equals("bash") ? offer() + BASH : "#compdef tessera\n" + offer() + ZSH));
  }

  private String offer() {
    List<String> commands = new ArrayList<>(List.of("help", "--help", "--version"));
    StringBuilder values = new StringBuilder();
    StringBuilder arguments = new StringBuilder();
    for (Syntax syntax : line.syntaxes()) {
      commands.add(syntax.name());
      List<String> flags = new ArrayList<>(List.of("--help"));
      for (Option option : syntax.options()) {
        flags.add(option.flag);
        if (!option.value.isEmpty()) {
          values.append(
              "    " + syntax.name() + ":" + option.flag + ") " + value(option) + " ;;\n");
        }
      }
      arguments.append("        " + syntax.name() + ":-*) " + found(flags) + " ;;\n");
      arguments.append("        " + syntax.name() + ":*) " + argument(syntax, flags) + " ;;\n");
    }
    List<String> keys = new ArrayList<>();
    StringBuilder choices = new StringBuilder();
    new CaseSchema()
        .paths()
        .forEach(
            (key, words) -> {
              keys.add(key + "=");
              if (!words.isEmpty() && isSafe(key)) {
                choices.append(
                    "    " + key.replace(".0.", ".[0-9]*.") + "=*) " + found(words) + " ;;\n");
              }
            });
    return OFFER
        .replace("@COMMANDS@", joined(commands))
        .replace("@VALUES@", values)
        .replace("@ARGUMENTS@", arguments)
        .replace("@CHOICES@", choices)
        .replace("@KEYS@", joined(keys));
  }

  private static String value(Option option) {
    if (option == Option.PARTITIONER) {
      return found(Partitioner.names());
    }
    return switch (option.value) {
      case "DIR" -> "kind=folder";
      case "FILE", "JAR" -> "kind=file";
      case "KEY=VALUE" -> "_tessera_set \"$3\"";
      default -> ":";
    };
  }

  private static String argument(Syntax syntax, List<String> flags) {
    return switch (syntax.files().isEmpty() ? "" : syntax.files().get(0)) {
      case "" -> found(flags);
      case "SHELL" -> found(SHELLS);
      case "NAME" -> found(Services.all(Study.class, Study::name).keySet());
      default -> "kind=file";
    };
  }

  private static String found(Collection<String> words) {
    return "found='" + joined(words) + "'";
  }

  private static String joined(Collection<String> words) {
    return words.stream().filter(CompletionCommand::isSafe).collect(Collectors.joining(" "));
  }

  /** A plug-in's name is left out if a shell would split or expand it. */
  private static boolean isSafe(String word) {
    return word.matches("[\\p{L}\\p{N}_.=+-]+");
  }
}
