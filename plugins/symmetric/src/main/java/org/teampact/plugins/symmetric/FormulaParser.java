package org.teampact.plugins.symmetric;

import com.ezylang.evalex.Expression;
import com.ezylang.evalex.config.ExpressionConfiguration;
import com.ezylang.evalex.config.MapBasedFunctionDictionary;
import com.ezylang.evalex.config.MapBasedOperatorDictionary;
import com.ezylang.evalex.functions.basic.MaxFunction;
import com.ezylang.evalex.functions.basic.MinFunction;
import com.ezylang.evalex.functions.basic.SqrtFunction;
import com.ezylang.evalex.operators.OperatorIfc;
import com.ezylang.evalex.operators.arithmetic.InfixDivisionOperator;
import com.ezylang.evalex.operators.arithmetic.InfixMinusOperator;
import com.ezylang.evalex.operators.arithmetic.InfixMultiplicationOperator;
import com.ezylang.evalex.operators.arithmetic.InfixPlusOperator;
import com.ezylang.evalex.operators.arithmetic.InfixPowerOfOperator;
import com.ezylang.evalex.operators.arithmetic.PrefixMinusOperator;
import com.ezylang.evalex.operators.arithmetic.PrefixPlusOperator;
import com.ezylang.evalex.parser.ASTNode;
import com.ezylang.evalex.parser.ParseException;
import com.ezylang.evalex.parser.Token;
import com.ezylang.evalex.parser.Tokenizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.teampact.api.InputException;
import org.teampact.api.number.Rational;

/**
 * Turns a formula's text into a {@link Term}. EvalEx only parses: it knows no operator or function
 * but those listed here, and never evaluates.
 */
final class FormulaParser {
  private static final int MOST_CHARACTERS = 1000;
  private static final int MOST_NESTING = 50;
  private static final String GRAMMAR =
      "A formula has numbers, k, n, + - * / ^, brackets, min, max, sqrt, log, exp, floor and ceil";
  private static final Set<Token.TokenType> ENDS_OPERAND =
      Set.of(
          Token.TokenType.NUMBER_LITERAL,
          Token.TokenType.VARIABLE_OR_CONSTANT,
          Token.TokenType.BRACE_CLOSE);
  private static final Set<Token.TokenType> FOLLOWS_OPERAND =
      Set.of(Token.TokenType.INFIX_OPERATOR, Token.TokenType.COMMA, Token.TokenType.BRACE_CLOSE);

  private final long agentCount;
  private final Function<String, InputException> fault;

  FormulaParser(long agentCount, Function<String, InputException> fault) {
    this.agentCount = agentCount;
    this.fault = fault;
  }

  Term parse(String text) {
    if (text.length() > MOST_CHARACTERS) {
      throw fault.apply(
          "the formula has %s characters, and the limit is %s. Shorten it, or list the values"
              .formatted(text.length(), MOST_CHARACTERS));
    }
    ExpressionConfiguration grammar = grammar();
    try {
      checkTokens(new Tokenizer(text, grammar).parse());
      return convert(new Expression(text, grammar).getAbstractSyntaxTree());
    } catch (ParseException e) {
      throw unreadable(e.getStartPosition(), e.getMessage());
    }
  }

  private static ExpressionConfiguration grammar() {
    MapBasedOperatorDictionary operators = new MapBasedOperatorDictionary();
    operators.addOperator("+", new PrefixPlusOperator());
    operators.addOperator("-", new PrefixMinusOperator());
    operators.addOperator("+", new InfixPlusOperator());
    operators.addOperator("-", new InfixMinusOperator());
    operators.addOperator("*", new InfixMultiplicationOperator());
    operators.addOperator("/", new InfixDivisionOperator());
    operators.addOperator("^", new InfixPowerOfOperator());
    MapBasedFunctionDictionary functions = new MapBasedFunctionDictionary();
    functions.addFunction("min", new MinFunction());
    functions.addFunction("max", new MaxFunction());
    for (String name : List.of("sqrt", "log", "exp", "floor", "ceil")) {
      // The parser asks a function for nothing but its number of arguments.
      functions.addFunction(name, new SqrtFunction());
    }
    return ExpressionConfiguration.builder()
        .operatorDictionary(operators)
        .functionDictionary(functions)
        .arraysAllowed(false)
        .structuresAllowed(false)
        .implicitMultiplicationAllowed(false)
        // Level with the sign, and both bind to the right: only so are -k^2 and 2^-k both read
        // well.
        .powerOfPrecedence(OperatorIfc.OPERATOR_PRECEDENCE_UNARY)
        .build();
  }

  // The library takes "k 2 +" and "max(k 2)" for formulas, so operands and operators must
  // alternate.
  private void checkTokens(List<Token> tokens) {
    int depth = 0;
    boolean afterOperand = false;
    for (Token token : tokens) {
      if (afterOperand != FOLLOWS_OPERAND.contains(token.getType())) {
        throw unreadable(
            token.getStartPosition(),
            "%s is missing before '%s'"
                .formatted(
                    afterOperand ? "an operator such as *" : "an operand", token.getValue()));
      }
      afterOperand = ENDS_OPERAND.contains(token.getType());
      depth += token.getType() == Token.TokenType.BRACE_OPEN ? 1 : 0;
      depth -= token.getType() == Token.TokenType.BRACE_CLOSE ? 1 : 0;
      if (depth > MOST_NESTING) {
        throw fault.apply(
            "the formula nests brackets more than " + MOST_NESTING + " deep. Simplify it");
      }
    }
    if (!afterOperand) {
      throw fault.apply("the formula ends where an operand should follow. " + GRAMMAR);
    }
    checkCommas(tokens);
  }

  // A comma in plain brackets, as in max((1,5), k), would pass for one more argument.
  private void checkCommas(List<Token> tokens) {
    List<Boolean> isCall = new ArrayList<>(List.of(false));
    for (int at = 0; at < tokens.size(); at++) {
      Token.TokenType type = tokens.get(at).getType();
      if (type == Token.TokenType.BRACE_OPEN) {
        isCall.add(at > 0 && tokens.get(at - 1).getType() == Token.TokenType.FUNCTION);
      } else if (type == Token.TokenType.BRACE_CLOSE) {
        isCall.remove(isCall.size() - 1);
      } else if (type == Token.TokenType.COMMA && !isCall.get(isCall.size() - 1)) {
        throw unreadable(
            tokens.get(at).getStartPosition(),
            "a comma only parts the arguments of min or max; decimals take a point");
      }
    }
  }

  private Term convert(ASTNode node) {
    Token token = node.getToken();
    String word = token.getValue().toLowerCase(Locale.ROOT);
    List<Term> operands = new ArrayList<>();
    for (ASTNode operand : node.getParameters()) {
      operands.add(convert(operand));
    }
    return switch (token.getType()) {
      case NUMBER_LITERAL -> number(token);
      case VARIABLE_OR_CONSTANT ->
          switch (word) {
            case "k" -> Term.of(Term.Operation.SIZE, List.of());
            case "n" -> Term.number(Rational.of(agentCount));
            default ->
                throw unreadable(token.getStartPosition(), "'" + token.getValue() + "' is unknown");
          };
      case PREFIX_OPERATOR ->
          word.equals("+") ? operands.get(0) : folded(Term.Operation.NEGATE, operands);
      case INFIX_OPERATOR ->
          switch (word) {
            case "+" -> folded(Term.Operation.ADD, operands);
            case "-" ->
                folded(
                    Term.Operation.ADD,
                    List.of(
                        operands.get(0), folded(Term.Operation.NEGATE, List.of(operands.get(1)))));
            case "*" -> folded(Term.Operation.MULTIPLY, operands);
            case "/" -> folded(Term.Operation.DIVIDE, operands);
            default -> folded(Term.Operation.POWER, operands);
          };
      case FUNCTION -> folded(Term.Operation.valueOf(word.toUpperCase(Locale.ROOT)), operands);
      default -> throw unreadable(token.getStartPosition(), "it is not a number");
    };
  }

  private Term number(Token token) {
    try {
      Rational number = Rational.parse(token.getValue());
      Evaluation.requireModest(number);
      return Term.number(number);
    } catch (NumberFormatException | ArithmeticException e) {
      throw unreadable(
          token.getStartPosition(),
          token.getValue() + " is not a decimal number, or its exponent is too large");
    }
  }

  // A constant that turns out rational, such as sqrt(n) for a square n, keeps the formula exact.
  private Term folded(Term.Operation operation, List<Term> operands) {
    Term term = Term.of(operation, List.copyOf(operands));
    if (!operands.stream().allMatch(Term::isNumber)) {
      return term;
    }
    try {
      Real value = Evaluation.of(term, 1);
      return value.isExact() ? Term.number(value.number()) : term;
    } catch (ArithmeticException e) {
      throw fault.apply("the formula is undefined at every k: " + e.getMessage() + ". Correct it");
    }
  }

  private InputException unreadable(int position, @Nullable String reason) {
    return fault.apply(
        "the formula cannot be read at character %s: %s. %s".formatted(position, reason, GRAMMAR));
  }
}
