package org.teampact.runner.config;

import static org.assertj.core.api.Assertions.assertThat;
import static org.teampact.runner.config.EverySettingPlugin.ROWS;
import static org.teampact.runner.config.EverySettingPlugin.SETS;
import static org.teampact.runner.config.Workspace.assertRefused;
import static org.teampact.runner.config.Workspace.exact;
import static org.teampact.runner.config.Workspace.rows;
import static org.teampact.runner.config.Workspace.sets;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Numbers and lists in cells. */
class CellsTests {
  private final Workspace workspace = new Workspace();

  private List<String> costs(String table, String settings) {
    workspace.with("t.csv", table);
    return exact(
        workspace.instance("instance { agents = t.csv, function = probe }\n" + settings).costs());
  }

  private List<String> costsOf(String... cells) {
    return costs("cost\tother\n" + String.join("\tx\n", cells), "");
  }

  @Test
  void aDashBesideACurrencyOrADecimalMarkMeansNothingMore() {
    assertThat(costsOf(" $ -   ", "$ 1.50")).containsExactly("0", "3/2");
    assertThat(costsOf("5,- €", "1.200,–", "-   €")).containsExactly("5", "1200", "0");
    assertThat(costsOf("Fr. 5.--")).containsExactly("5");
    assertRefused(() -> costsOf("1", "-"), "'-' is not a number");
  }

  @Test
  void aPercentageWithoutItsSignIsReported() {
    assertThat(costsOf("5%", "0.5", "150%")).containsExactly("1/20", "1/2", "3/2");
    assertThat(workspace.warnings).isEmpty();
    assertThat(costsOf("5%", "7")).containsExactly("1/20", "7");
    assertThat(workspace.warnings).singleElement().asString().contains("line 3", "'7'", "'5%'");
  }

  @Test
  void numPyNumbersAreSeparatedBySpaces() {
    assertThat(listsOf("", "[ 1  2 30]", "[30]", "[web design]"))
        .containsExactly("1+2+30", "30", "web design");
    assertRefused(() -> listsOf("", "[1 2 ... 8 9]"), "cut short");
  }

  @Test
  void aCommaInsideAConfigurationsNumberIsExplained() {
    String config = "instance {\nfunction = probe\ncosts = %s\n}";
    assertRefused(() -> workspace.instance(config.formatted("[1,000, 2,000]")), "Write 1000");
    assertRefused(() -> workspace.instance(config.formatted("0,5")), "Write numbers as 0.5");
  }

  @Test
  void aDenseMatrixGivenAsALongFileIsReported() {
    workspace.with("m.csv", "name,north,south\nada,5,7\nbo,3,4\n");
    assertThat(rows(workspace.probe(ROWS, "{ file = m.csv, item = north }")))
        .containsExactly("{5=7}", "{3=4}");
    assertThat(workspace.warnings).isEmpty();
    workspace.probe(ROWS, "{ file = m.csv }");
    assertThat(workspace.warnings).singleElement().asString().contains("item = north", "columns");
  }

  private List<String> listsOf(String settings, String... cells) {
    workspace.with("t.csv", "list\tcost\n" + String.join("\t1\n", cells) + "\t1");
    return sets(
        workspace.probe(SETS, "{ column = list }", "agents { file = t.csv, " + settings + "}"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          0,125          | 1/8
          1234,567       | 1234567/1000
          1,234,567      | 1234567
          1.234.567      | 1234567
          12,34,567      | 1234567
          1'234.50       | 2469/2
          1 234,5        | 2469/2
          1\u202F234     | 1234
          € 1.234,50     | 2469/2
          12.50 USD      | 25/2
          R$ 5           | 5
          Fr. 5          | 5
          5 kr.          | 5
          $.50           | 1/2
          12,5 %         | 1/8
          +3             | 3
          １２，５％          | 1/8
          5.             | 5
          -0             | 0
          2,5E-03        | 1/400
          1.5e+2         | 150
          1/3            | 1/3
          9223372036854775808 | 9223372036854775808
          0.1234567890123456789 | 1234567890123456789/10000000000000000000
          """)
  void aNumberAsASpreadsheetShowsIt(String cell, String meant) {
    assertThat(costsOf(cell)).containsExactly(meant);
    assertThat(workspace.warnings).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "n/a",
        "-",
        "5k",
        "1.2M",
        "M$5",
        "10-20",
        "<5",
        "1,2,3",
        "1.2.3",
        "1 1/2",
        "1 100/200",
        "12 34",
        "2024-01-05",
        "1/2/2024",
        "12:30",
        "5 kg",
        "$5%",
        "0x10",
        "1e",
        "--5",
        "1,23.4",
        "5..",
        "TRUE"
      })
  void anythingElseIsNoNumber(String cell) {
    assertRefused(() -> costsOf(cell), "'" + cell + "' is not a number");
  }

  @Test
  void theColumnTellsWhatADoubtfulCellMeans() {
    assertThat(costsOf("1,234", "2,5")).containsExactly("617/500", "5/2");
    assertThat(costsOf("1,234", "2.5")).containsExactly("1234", "5/2");
    assertThat(costsOf("1.234", "1.000.000")).containsExactly("1234", "1000000");
    assertThat(costs("cost\n0,5\n1,5\n", "")).containsExactly("1/2", "3/2");
    assertThat(costs("cost,x\n1.234,a\n", "")).containsExactly("617/500");
    assertThat(costs("cost,x\n\"$1,234\",a\n", "")).containsExactly("1234");
    assertThat(costs("cost;x\n1.234;a", "input.decimal-mark = comma")).containsExactly("1234");
    assertThat(workspace.warnings).isEmpty();
    assertThat(costs("cost;x\n1.234;0,5\n", "")).containsExactly("1234");
    assertThat(workspace.warnings).singleElement().asString().contains("'0,5'", "decimal-mark");
  }

  @Test
  void whereNothingTellsTheUserIsAsked() {
    for (String table :
        List.of(
            "cost,x\n\"1,234\",a",
            "cost;x\n1,234;a",
            "cost;x\n1.234;a",
            "cost,x\n\"1,234\",\"1,2\"")) {
      assertRefused(() -> costs(table, ""), "line 2", "1.234", "1234", "input.decimal-mark");
    }
    assertRefused(() -> costsOf("0.5", "0,5"), "line 3", "one decimal mark");
    assertRefused(() -> costsOf("$5", "5 €"), "line 3", "another currency");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "a b;c",
        "a b | c",
        "a b, c,",
        "\"a b\nc\"",
        "['a b', \"c\"]",
        "[a b, c]",
        "{'a b', 'c'}",
        "('a b', 'c')",
        "['a b' 'c']",
        "c(\"a b\", \"c\")",
        "[‘a b’, ‘c’]",
        "a b;c;c"
      })
  void everySpellingOfAList(String cell) {
    assertThat(listsOf("", cell)).containsExactly("a b+c");
    assertThat(workspace.warnings).isEmpty();
  }

  @Test
  void quotesProtectWhatIsInThem() {
    assertThat(listsOf("", "[\"it's\", 'a, b;c', 'd\\'e']")).containsExactly("it's+a, b;c+d'e");
    assertRefused(() -> listsOf("", "['a', 'b"), "line 2", "not closed");
    assertRefused(() -> listsOf("", "['a', ...]"), "cut short");
  }

  @Test
  void severalSeparatorsAreReported() {
    assertThat(listsOf("", "a;b", "c, d", "e|f")).containsExactly("a+b", "c+d", "e+f");
    assertThat(listsOf("", "a, x;b", "a, x")).containsExactly("a, x+b", "a, x");
    assertThat(workspace.warnings).hasSize(2).allMatch(each -> each.contains("list-separator"));
    assertThat(listsOf("list-separator = semicolon", "c, d")).containsExactly("c, d");
  }

  @Test
  void spellingsOfOneItemAreMergedAndReported() {
    assertThat(listsOf("exact-names = true", "Java", "java")).containsExactly("Java", "java");
    assertThat(workspace.warnings).isEmpty();
    assertThat(listsOf("", "Java", "java")).containsExactly("Java", "Java");
    assertThat(workspace.warnings).singleElement().asString().contains("line 3", "exact-names");
  }

  @Test
  void aMarkForNoValueIsNotAnItem() {
    assertThat(listsOf("", "a", "NaN", "n/a", "['NA']")).containsExactly("a", "", "", "NA");
    assertThat(workspace.warnings).singleElement().asString().contains("line 3", "empty list");
    assertThat(listsOf("exact-names = true", "NA")).containsExactly("NA");
  }

  @Test
  void typographyDoesNotMakeAnotherItem() {
    assertThat(listsOf("", "men's t-shirts", "men’s\u00A0t–shirts")).containsOnly("men's t-shirts");
  }

  @Test
  void listsOfNumbers() {
    workspace.with("t.csv", "list\tcost\n0,5;2\t1\n1;0\t1\n");
    assertThat(rows(workspace.probe(ROWS, "{ column = list }", "agents = t.csv")))
        .containsExactly("{1=1/2, 2=2}", "{1=1}");
    workspace.with("t.csv", "list\tcost\n0,5\t1\n");
    assertRefused(
        () -> workspace.probe(ROWS, "{ column = list }", "agents = t.csv"), "one number or a list");
  }
}
