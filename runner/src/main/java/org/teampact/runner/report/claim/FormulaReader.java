package org.teampact.runner.report.claim;

import com.ezylang.evalex.Expression;
import com.ezylang.evalex.config.ExpressionConfiguration;
import com.ezylang.evalex.config.MapBasedFunctionDictionary;
import com.ezylang.evalex.functions.basic.SqrtFunction;
import com.ezylang.evalex.operators.OperatorIfc;
import com.ezylang.evalex.parser.ASTNode;
import com.ezylang.evalex.parser.ParseException;
import com.ezylang.evalex.parser.Token;
import com.ezylang.evalex.parser.Token.TokenType;
import com.ezylang.evalex.parser.Tokenizer;
import com.google.common.math.DoubleMath;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;

/** Reads a claim's limit. EvalEx only parses it; it is computed in doubles, so none can be slow. */
final class FormulaReader {
  private static final int MOST_CHARACTERS = 200;
  static final String GRAMMAR =
      "A limit has numbers, n, guarantee, infinity, + - * / ^, brackets, sqrt, log, log2, exp,"
          + " floor and ceil";
  private static final Map<String, DoubleUnaryOperator> FUNCTIONS =
      Map.of(
          "sqrt", Math::sqrt,
          "log", Math::log,
          "log2", DoubleMath::log2,
          "exp", Math::exp,
          "floor", Math::floor,
          "ceil", Math::ceil);
  private static final Map<String, DoubleBinaryOperator> OPERATORS =
      Map.of(
          "+", (left, right) -> left + right,
          "-", (left, right) -> left - right,
          "*", (left, right) -> left * right,
          "/", (left, right) -> left / right,
          "^", Math::pow);

  private FormulaReader() {}

  /**
   * Reads a formula.
   *
   * @throws IllegalArgumentException with the reason, if it is not one
   */
  static Formula parse(String text) {
    if (text.length() > MOST_CHARACTERS) {
      throw new IllegalArgumentException("it has more than " + MOST_CHARACTERS + " characters");
    }
    MapBasedFunctionDictionary unary = new MapBasedFunctionDictionary();
    FUNCTIONS.keySet().forEach(name -> unary.addFunction(name, new SqrtFunction()));
    ExpressionConfiguration syntax =
        ExpressionConfiguration.builder()
            .functionDictionary(unary)
            .implicitMultiplicationAllowed(false)
            .powerOfPrecedence(OperatorIfc.OPERATOR_PRECEDENCE_UNARY)
            .build();
    try {
      requireAlternation(new Tokenizer(text, syntax).parse());
      return compile(new Expression(text, syntax).getAbstractSyntaxTree());
    } catch (ParseException e) {
      throw new IllegalArgumentException(e.getMessage(), e);
    }
  }

  // The library would accept "n 2 +", and "(1,5) +".
  private static void requireAlternation(List<Token> tokens) {
    boolean wantsOperator = false;
    for (Token token : tokens) {
      TokenType type = token.getType();
      boolean closes = type == TokenType.BRACE_CLOSE;
      if (type == TokenType.COMMA
          || wantsOperator != (closes || type == TokenType.INFIX_OPERATOR)) {
        throw unexpected(token);
      }
      wantsOperator =
          closes || type == TokenType.NUMBER_LITERAL || type == TokenType.VARIABLE_OR_CONSTANT;
    }
    if (!wantsOperator) {
      throw new IllegalArgumentException("it ends too soon");
    }
  }

  private static Formula compile(ASTNode node) {
    Token token = node.getToken();
    String word = token.getValue();
    List<Formula> operands = node.getParameters().stream().map(FormulaReader::compile).toList();
    if (token.getType() == TokenType.NUMBER_LITERAL && !word.matches("0[xX].*")) {
      double number = Double.parseDouble(word);
      return (agents, guarantee) -> number;
    }
    if (token.getType() == TokenType.FUNCTION && FUNCTIONS.containsKey(word)) {
      DoubleUnaryOperator function = Objects.requireNonNull(FUNCTIONS.get(word));
      return (agents, guarantee) -> function.applyAsDouble(operands.get(0).at(agents, guarantee));
    }
    if (token.getType() == TokenType.INFIX_OPERATOR && OPERATORS.containsKey(word)) {
      DoubleBinaryOperator operator = Objects.requireNonNull(OPERATORS.get(word));
      return (agents, guarantee) ->
          operator.applyAsDouble(
              operands.get(0).at(agents, guarantee), operands.get(1).at(agents, guarantee));
    }
    return switch (word) {
      case "n" -> (agents, guarantee) -> agents;
      case "guarantee" -> (agents, guarantee) -> guarantee;
      case "infinity" -> (agents, guarantee) -> Double.POSITIVE_INFINITY;
      case "+" -> operands.get(0);
      case "-" -> (agents, guarantee) -> -operands.get(0).at(agents, guarantee);
      default -> throw unexpected(token);
    };
  }

  private static IllegalArgumentException unexpected(Token token) {
    return new IllegalArgumentException(
        "'%s' is not expected at character %s"
            .formatted(token.getValue(), token.getStartPosition()));
  }
}
