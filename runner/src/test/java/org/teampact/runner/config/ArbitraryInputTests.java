package org.teampact.runner.config;

import static org.assertj.core.api.Assertions.assertThat;
import static org.teampact.runner.config.Workspace.exact;

import java.math.BigDecimal;
import java.text.NumberFormat;
import java.util.List;
import java.util.Locale;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.Tuple;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.LongRange;
import org.teampact.api.InputException;
import org.teampact.api.model.Instance;
import org.teampact.api.number.Rational;

/** Whatever the readers are fed, they read it or refuse it with a place; nothing else is thrown. */
class ArbitraryInputTests {
  private static final List<String> TABLE_USES =
      List.of(
          "agents = t.csv, function { type = probe, sets.column = x }",
          "agents = t.csv, costs = 1, function { type = probe, rows.column = x }",
          "costs = 1, function { type = probe, rows.file = t.csv }",
          "costs = [1, 1], function { type = probe, pairs.file = t.csv }",
          "costs = 1, function { type = probe, weights-from {file = t.csv, key = x, column = cost} }");

  private static void readsOrRefuses(Runnable reading) {
    try {
      reading.run();
    } catch (InputException refusal) {
      assertThat(refusal.getMessage()).matches("(?s)(t\\.csv|case\\.conf|the command line)[:,].+");
    }
  }

  private static Arbitrary<String> soup(int most, String... pieces) {
    return Arbitraries.frequencyOf(
            Tuple.of(20, Arbitraries.of(pieces)), Tuple.of(1, Arbitraries.strings().ofMaxLength(3)))
        .list()
        .ofMaxSize(most)
        .map(parts -> String.join("", parts));
  }

  @Provide
  Arbitrary<String> cells() {
    return soup(
        6,
        "1",
        "0",
        "234",
        ",",
        ".",
        ";",
        "|",
        "e",
        "-",
        "e-",
        "/",
        "%",
        "$",
        " ",
        "(",
        ")",
        "[",
        "]",
        "'",
        "\\",
        "\\u",
        "{",
        "}",
        "a",
        "=\"",
        "\"",
        "Total",
        "99999999999");
  }

  @Provide
  Arbitrary<String> tables() {
    return soup(
        25,
        "name",
        "cost",
        "x",
        "1",
        "2",
        ",",
        ",",
        ";",
        "\t",
        "\n",
        "\n",
        "\r",
        "\"",
        " ",
        "sep=",
        "name,cost,x\n",
        "1,2,3\n",
        "total",
        "\uFFFF");
  }

  @Provide
  Arbitrary<String> values() {
    return soup(
        7,
        "[",
        "]",
        "{",
        "}",
        ",",
        "1",
        "[1, 2]",
        "[[1], [2]]",
        "[]",
        "{}",
        "a",
        "=",
        ".",
        "null",
        "\"",
        "${seed}",
        "${?x}",
        "${instance}",
        "{ column = x }",
        "{ file = t.csv }",
        "\n",
        "-",
        "{ type = probe }",
        "include ",
        "+=",
        "#",
        "\\");
  }

  @Provide
  Arbitrary<String> paths() {
    return Arbitraries.oneOf(
        Arbitraries.of(TopLevel.KEYS),
        Arbitraries.of(EverySettingPlugin.ALL).map(each -> "instance.function." + each.name()),
        Arbitraries.of("instance", "solvers", "0", "1", "type", "costs", "names", "agents", "input")
            .list()
            .ofMinSize(1)
            .ofMaxSize(3)
            .map(keys -> String.join(".", keys)));
  }

  @Property(seed = "1", tries = 1500)
  void anyCells(@ForAll("cells") String first, @ForAll("cells") String second) {
    String one = '"' + first.replace("\"", "\"\"") + '"';
    String other = '"' + second.replace("\"", "\"\"") + '"';
    anyTable("name;x;cost\n1;%s;%s\n2;%s;1\n".formatted(one, other, other));
  }

  @Property(seed = "2", tries = 1000)
  void anyTable(@ForAll("tables") String text) {
    Workspace workspace = new Workspace().with("t.csv", text);
    TABLE_USES.forEach(use -> readsOrRefuses(() -> workspace.read("instance {" + use + "}")));
  }

  @Property(seed = "3", tries = 500)
  void anyBytes(@ForAll byte[] bytes) {
    Workspace workspace = new Workspace().with("t.csv", bytes);
    readsOrRefuses(() -> workspace.read("instance {" + TABLE_USES.get(0) + "}"));
    readsOrRefuses(() -> workspace.reader.read(workspace.with("case.conf", bytes).load()));
  }

  @Property(seed = "4", tries = 3000)
  void anyValueAnywhere(@ForAll("paths") String path, @ForAll("values") String value) {
    Workspace workspace = new Workspace().with("t.csv", "cost,x\n1,2\n3,4\n");
    String base = "instance { agents = t.csv, function { type = probe } }\n";
    readsOrRefuses(() -> workspace.read(base + path + " = " + value));
    readsOrRefuses(
        () -> workspace.reader.read(workspace.load(base).withOverride(path + "=" + value)));
  }

  @Property(seed = "5", tries = 500)
  void whatJavaFormatsForALocaleReadsBack(
      @ForAll @LongRange(max = 1_000_000_000_000L) long cents,
      @ForAll @IntRange(max = 7) int country,
      @ForAll boolean money) {
    List<String> tags =
        List.of("en-US", "de-DE", "fr-FR", "de-CH", "en-IN", "pt-BR", "sv-SE", "pl-PL");
    Locale locale = Locale.forLanguageTag(tags.get(country));
    NumberFormat format =
        money ? NumberFormat.getCurrencyInstance(locale) : NumberFormat.getNumberInstance(locale);
    format.setMinimumFractionDigits(2);
    Instance instance =
        new Workspace()
            .with("t.csv", "cost\tx\n" + format.format(BigDecimal.valueOf(cents, 2)))
            .instance("instance { agents = t.csv, function = probe }");
    assertThat(exact(instance.costs())).containsExactly(Rational.of(cents, 100).toString());
  }
}
