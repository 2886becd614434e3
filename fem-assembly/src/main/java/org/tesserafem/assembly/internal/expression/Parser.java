package org.tesserafem.assembly.internal.expression;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;
import org.tesserafem.base.InputException;
import org.tesserafem.base.internal.IntList;
import org.tesserafem.base.internal.Names;
import org.tesserafem.base.internal.Spelling;

/** Compiles an expression by recursive descent. Each method returns the register of its result. */
final class Parser {
  private static final int MAX_LENGTH = 20_000;
  private static final int MAX_DEPTH = 100;
  private static final String COMMA =
      "a comma only separates a function's arguments; write decimals with a point";
  private static final List<String> INPUTS = List.of("x", "y", "z", "t");
  private static final Map<String, Operation> FUNCTIONS = Operation.functions();

  final Program program = new Program();
  final Map<String, Double> constantsUsed = new TreeMap<>();
  final boolean[] inputsUsed = new boolean[Program.INPUTS];
  private final String text;
  private final Map<String, Double> constants;
  private int at;
  private int depth;

  Parser(String text, Map<String, Double> constants) {
    this.text = text;
    this.constants = constants;
  }

  static boolean isReserved(String name) {
    return INPUTS.contains(name) || List.of("pi", "and", "or", "not").contains(name);
  }

  int parse() {
    if (text.length() > MAX_LENGTH) {
      throw error("an expression may have at most " + MAX_LENGTH + " characters");
    }
    int result = either();
    if (peek() == ',') {
      throw error(COMMA);
    }
    if (peek() == '=') {
      throw error("write == to compare");
    }
    if (at < text.length()) {
      throw error("expected an operator before '" + text.charAt(at) + "'; a product needs its *");
    }
    return result;
  }

  private int either() {
    int left = both();
    while (word("or")) {
      left = program.apply(Operation.OR, left, both());
    }
    return left;
  }

  private int both() {
    int left = negation();
    while (word("and")) {
      left = program.apply(Operation.AND, left, negation());
    }
    return left;
  }

  private int negation() {
    int nots = 0;
    while (word("not")) {
      nots++;
    }
    int result = comparison();
    for (; nots > 0; nots--) {
      result = program.apply(Operation.NOT, result);
    }
    return result;
  }

  /** A chain such as 0 < x < 1 means what it does in mathematics. */
  private int comparison() {
    int left = sum();
    int result = -1;
    for (String sign = comparator(); !sign.isEmpty(); sign = comparator()) {
      int right = sum();
      int holds =
          switch (sign) {
            case "<" -> program.apply(Operation.LESS, left, right);
            case "<=" -> program.apply(Operation.AT_MOST, left, right);
            case ">" -> program.apply(Operation.LESS, right, left);
            case ">=" -> program.apply(Operation.AT_MOST, right, left);
            case "==" -> program.apply(Operation.EQUAL, left, right);
            default -> program.apply(Operation.NOT, program.apply(Operation.EQUAL, left, right));
          };
      result = result < 0 ? holds : program.apply(Operation.AND, result, holds);
      left = right;
    }
    return result < 0 ? left : result;
  }

  private String comparator() {
    for (String sign : List.of("<=", ">=", "==", "!=", "<", ">")) {
      if (symbol(sign)) {
        return sign;
      }
    }
    return "";
  }

  private int sum() {
    int left = product();
    while (peek() == '+' || peek() == '-') {
      Operation operation = text.charAt(at++) == '+' ? Operation.ADD : Operation.SUBTRACT;
      left = program.apply(operation, left, product());
    }
    return left;
  }

  private int product() {
    int left = signed();
    while (peek() == '*' || peek() == '/') {
      Operation operation = text.charAt(at++) == '*' ? Operation.MULTIPLY : Operation.DIVIDE;
      left = program.apply(operation, left, signed());
    }
    return left;
  }

  private int signed() {
    if (++depth > MAX_DEPTH) {
      throw error("an expression may nest at most " + MAX_DEPTH + " deep");
    }
    int result;
    if (symbol("-")) {
      result = program.apply(Operation.NEGATE, signed());
    } else if (symbol("+")) {
      result = signed();
    } else {
      result = operand();
      if (symbol("^") || symbol("**")) {
        result = program.apply(Operation.POW, result, signed());
      }
    }
    depth--;
    return result;
  }

  private int operand() {
    if (symbol("(")) {
      int inner = either();
      close();
      return inner;
    }
    if (isDigit(peek()) || peek() == '.') {
      return number();
    }
    int start = at;
    while (isNamePart(at)) {
      at++;
    }
    if (at == start) {
      throw error("expected a number, a name or '('");
    }
    String name = text.substring(start, at);
    return symbol("(") ? call(name, start) : variable(name, start);
  }

  private int number() {
    int start = at;
    while (isDigit(charAt(at)) || charAt(at) == '.') {
      at++;
    }
    int digit = charAt(at + 1) == '+' || charAt(at + 1) == '-' ? at + 2 : at + 1;
    if ("eEdD".indexOf(charAt(at)) >= 0 && isDigit(charAt(digit))) {
      at = digit;
      while (isDigit(charAt(at))) {
        at++;
      }
    }
    String digits = text.substring(start, at);
    try {
      return program.constant(Double.parseDouble(digits.replace('d', 'e').replace('D', 'e')));
    } catch (NumberFormatException e) {
      at = start;
      throw error("'" + digits + "' is not a number");
    }
  }

  private int variable(String name, int start) {
    int input = INPUTS.indexOf(name);
    if (input >= 0) {
      inputsUsed[input] = true;
      return input;
    }
    if (name.equals("pi") || (name.equalsIgnoreCase("pi") && !constants.containsKey(name))) {
      return program.constant(Math.PI);
    }
    Double value = constants.get(name);
    if (value == null) {
      List<String> known = new ArrayList<>(INPUTS);
      known.add("pi");
      known.addAll(new TreeSet<>(constants.keySet()));
      at = start;
      throw error(Spelling.unknown("name", name, known));
    }
    constantsUsed.put(name, value);
    return program.constant(value);
  }

  private int call(String name, int start) {
    Operation function = FUNCTIONS.get(Names.folded(name));
    if (function == null) {
      at = start;
      throw error(Spelling.unknown("function", name, FUNCTIONS.keySet()));
    }
    IntList arguments = new IntList();
    do {
      arguments.add(either());
    } while (symbol(","));
    close();
    int count = arguments.size();
    if (count > 2 && (function == Operation.MIN || function == Operation.MAX)) {
      return Arrays.stream(arguments.toArray())
          .reduce((a, b) -> program.apply(function, a, b))
          .orElseThrow();
    }
    if (count != function.operands) {
      at = start;
      String cause = count > function.operands ? "; " + COMMA : "";
      throw error(name + " takes " + function.operands + " argument(s), not " + count + cause);
    }
    return program.apply(
        function, arguments.get(0), arguments.get(count / 2), arguments.get(count - 1));
  }

  private void close() {
    if (!symbol(")")) {
      throw error(peek() == ',' ? COMMA : "expected ')'");
    }
  }

  private boolean symbol(String symbol) {
    boolean found = peek() == symbol.charAt(0) && text.startsWith(symbol, at);
    at += found ? symbol.length() : 0;
    return found;
  }

  /** Passes a word in any letter case, unless a constant has that spelling. */
  private boolean word(String word) {
    boolean found =
        Character.toLowerCase(peek()) == word.charAt(0)
            && text.regionMatches(true, at, word, 0, word.length())
            && !isNamePart(at + word.length())
            && !constants.containsKey(text.substring(at, at + word.length()));
    at += found ? word.length() : 0;
    return found;
  }

  /** Skips blanks and returns the next character. */
  private char peek() {
    while (Character.isWhitespace(charAt(at)) || Character.isSpaceChar(charAt(at))) {
      at++;
    }
    return charAt(at);
  }

  private char charAt(int index) {
    return index < text.length() ? text.charAt(index) : '\0';
  }

  private boolean isNamePart(int index) {
    return Character.isLetterOrDigit(charAt(index)) || charAt(index) == '_';
  }

  private static boolean isDigit(char c) {
    return c >= '0' && c <= '9';
  }

  private InputException error(String problem) {
    String shown = text.length() > 120 ? text.substring(0, 117) + "..." : text;
    return new InputException("in \"" + shown + "\" at character " + (at + 1) + ": " + problem);
  }
}
