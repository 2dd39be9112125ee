package org.telegrapher.notation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.apache.commons.numbers.complex.Complex;
import org.telegrapher.notation.syntax.Chain;
import org.telegrapher.notation.syntax.Dialect;
import org.telegrapher.notation.text.Source;
import org.telegrapher.notation.tree.Evaluator;
import org.telegrapher.notation.tree.Node;
import org.telegrapher.notation.tree.Node.Variable;
import org.telegrapher.notation.tree.TexPrinter;
import org.telegrapher.notation.tree.TextPrinter;
import org.telegrapher.notation.units.Measure;

/** An expression over symbols, read by the same grammar as a value. It is immutable. */
public final class Formula {
  private final Node tree;
  private final Symbols vocabulary;
  private final List<Node> otherTrees;

  private Formula(Node tree, Symbols vocabulary) {
    this(tree, vocabulary, List.of());
  }

  private Formula(Node tree, Symbols vocabulary, List<Node> otherTrees) {
    this.otherTrees = otherTrees;
    this.tree = tree;
    this.vocabulary = vocabulary;
  }

  /** An author's formula: case matters, and a comma is never part of a number. */
  public static Formula parse(String text, Symbols symbols) {
    return parse(
        text, new Dialect(Dialect.Use.AUTHORS_FORMULA, symbols, Measure.NONE, DecimalMark.POINT));
  }

  /** A student's formula. Of a chain such as V(x) = … = …, the last link is the answer. */
  public static Formula parse(String typed, Symbols symbols, DecimalMark mark) {
    return parse(typed, new Dialect(Dialect.Use.STUDENTS_FORMULA, symbols, Measure.NONE, mark));
  }

  private static Formula parse(String text, Dialect dialect) {
    Chain chain = Chain.parse(text, dialect);
    Node last = chain.links().get(chain.links().size() - 1);
    return new Formula(last, dialect.symbols(), chain.otherReadings());
  }

  /** What else its writer may have meant, such as Z0/(j tan βl) by Z0/j tan βl. */
  public List<Formula> otherReadings() {
    return otherTrees.stream().map(other -> new Formula(other, vocabulary)).toList();
  }

  public static boolean isBlank(String typed) {
    return Source.isBlank(typed);
  }

  /** The symbols that it uses, in the order of its {@link Symbols}. */
  public List<Symbol> symbols() {
    boolean[] used = new boolean[vocabulary.all().size()];
    markUsed(tree, used);
    List<Symbol> symbols = new ArrayList<>();
    for (int i = 0; i < used.length; i++) {
      if (used[i]) {
        symbols.add(vocabulary.all().get(i));
      }
    }
    return List.copyOf(symbols);
  }

  private static void markUsed(Node node, boolean[] used) {
    if (node instanceof Variable variable) {
      used[variable.index()] = true;
    }
    for (Node child : node.children()) {
      markUsed(child, used);
    }
  }

  /**
   * The value, given each symbol's at its index in the formula's {@link Symbols}. It never throws:
   * x/0 is infinite, and what is undefined, too large or lacks a value is NaN.
   */
  public Complex evaluate(Complex[] values) {
    return Evaluator.evaluate(tree, values);
  }

  /** The same, rounding both components after every operation, as a student would. */
  public Complex evaluate(Complex[] values, int significantDigits) {
    return Evaluator.evaluate(tree, values, significantDigits);
  }

  public String tex() {
    return TexPrinter.print(tree);
  }

  /** With numbers put in. They get the brackets and the × signs that they need. */
  public String tex(Function<Symbol, String> texInPlaceOfSymbol) {
    return TexPrinter.print(tree, texInPlaceOfSymbol);
  }

  /** As a person types it. It reads back the same. */
  public String text() {
    return TextPrinter.print(tree, vocabulary);
  }

  /**
   * Puts formulas in place of symbols, once. The result keeps this formula's indices: the symbols
   * of a replacement are found by name, and any that are new come after the others.
   */
  public Formula replace(Function<Symbol, Optional<Formula>> replacement) {
    List<Symbol> symbols = new ArrayList<>(vocabulary.all());
    Node replaced =
        mapVariables(
            tree,
            variable ->
                replacement
                    .apply(variable.symbol())
                    .map(formula -> mapVariables(formula.tree, inner -> indexed(inner, symbols)))
                    .orElse(variable));
    boolean grew = symbols.size() > vocabulary.all().size();
    return new Formula(replaced, grew ? Symbols.of(symbols) : vocabulary);
  }

  private static Node indexed(Variable variable, List<Symbol> symbols) {
    for (int i = 0; i < symbols.size(); i++) {
      if (symbols.get(i).name().equals(variable.symbol().name())) {
        return new Variable(symbols.get(i), i);
      }
    }
    symbols.add(variable.symbol());
    return new Variable(variable.symbol(), symbols.size() - 1);
  }

  private static Node mapVariables(Node node, Function<Variable, Node> change) {
    return node instanceof Variable variable
        ? change.apply(variable)
        : node.map(child -> mapVariables(child, change));
  }

  @Override
  public String toString() {
    return text();
  }
}
