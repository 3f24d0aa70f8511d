package org.teampact.runner.config;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.teampact.runner.config.EverySettingPlugin.SETS;
import static org.teampact.runner.config.Workspace.assertRefused;
import static org.teampact.runner.config.Workspace.exact;
import static org.teampact.runner.config.Workspace.sets;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.text.Normalizer;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.teampact.api.model.Instance;

/** A table gives the same agents however it was saved, and a wrong one says what is wrong. */
class SavedTablesTests {
  private static final String CONFIG =
      "instance { agents = team.csv, function { type = probe, sets.column = skills } }\n";
  private static final String CLEAN =
      "name,cost,skills\nZoë,0.25,java;sql\n007,1200.5,français\nbo,3,\n";

  private final Workspace workspace = new Workspace();

  private void assertClean(byte[] saved, String settings) {
    Instance instance = workspace.with("team.csv", saved).instance(CONFIG + settings);
    assertThat(IntStream.range(0, instance.listedAgentCount()).mapToObj(instance::name))
        .containsExactly("Zoë", "007", "bo");
    assertThat(exact(instance.costs())).containsExactly("1/4", "2401/2", "3");
    assertThat(sets(workspace.seen(SETS))).containsExactly("java+sql", "français", "");
  }

  static Stream<String> layouts() {
    return Stream.of(
        CLEAN,
        CLEAN.strip(),
        CLEAN.replace("\n", "\r\n"),
        CLEAN.replace("\n", "\r"),
        CLEAN.replace("\n", "\r\r\n"),
        CLEAN + "\u001A",
        CLEAN.replace(',', '\t'),
        CLEAN.replace(',', '|'),
        CLEAN.replace(",", " , "),
        CLEAN.replace("\n", ",\n"),
        CLEAN.replace("\n", ",\n").replaceFirst(",\n", "\n"),
        CLEAN.replace("bo,3,", "bo,3"),
        CLEAN.replace("007", "=\"007\""),
        Normalizer.normalize(CLEAN, Normalizer.Form.NFD),
        "sep=:\r\n" + CLEAN.replace(',', ':'),
        "Candidates, 2027\nName,Plan B\n\n,,\n" + CLEAN.replace("\nbo", "\n,,\n \nbo") + ",,\n\n",
        "Skills\n" + CLEAN,
        "# exported; by hand\n" + CLEAN,
        " NAME ;Cost\u00A0;Skills\nZoë;0,25;java, sql\n007;1.200,50 €;français\nbo;3;\n",
        "name, cost, skills\n\"Zoë\" , 25%, \"java|sql\"\n007, \"$1,200.50\", français\nbo, 3E0, []",
        """
        ,skills,note,cost,name,note
        0,"['java', ""sql""]","a
        b",.25,Zoë
        1,['fran\\xe7ais'],5" disk,1 200.5,007,x
        2,set(),,6/2,bo,
        """);
  }

  @ParameterizedTest
  @MethodSource("layouts")
  void everyLayoutGivesTheCleanAnswer(String saved) {
    assertClean(saved.getBytes(UTF_8), "");
    assertThat(workspace.warnings).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void unicodeIsDetected(String encoding) {
    assertClean(("\uFEFF" + CLEAN).getBytes(Charset.forName(encoding)), "");
    if (!encoding.contains("32")) {
      assertClean(CLEAN.getBytes(Charset.forName(encoding)), "");
    }
    assertThat(workspace.warnings).isEmpty();
  }

  @Test
  void aCodePageIsNeverAssumedSilently() {
    assertClean(CLEAN.getBytes(Charset.forName("IBM850")), "input.encoding = ibm850");
    assertThat(workspace.warnings).isEmpty();
    assertClean(CLEAN.getBytes(Charset.forName("windows-1252")), "");
    assertThat(workspace.warnings).singleElement().asString().contains("line 2", "input.encoding");
    byte[] mixed = (CLEAN + "?,1,\n").getBytes(UTF_8);
    mixed[mixed.length - 5] = (byte) 0xE9;
    assertRefused(() -> assertClean(mixed, ""), "line 5", "0xE9");
  }

  @Test
  void gzipIsUnpacked() throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (GZIPOutputStream out = new GZIPOutputStream(packed)) {
      out.write(CLEAN.getBytes(UTF_8));
    }
    assertClean(packed.toByteArray(), "");
  }

  @Test
  void totalsAreLeftOutOrAskedAbout() {
    assertClean((CLEAN + "TOTAL:,1203.75,\nAverage,401,\nSource: payroll\n").getBytes(UTF_8), "");
    assertClean((CLEAN + "Total for 2027,1204,\n").getBytes(UTF_8), "");
    workspace.with("team.csv", CLEAN + "Total Quality Ltd,5,audit\n");
    assertThat(workspace.instance(CONFIG).name(3)).isEqualTo("Total Quality Ltd");
    assertThat(workspace.warnings).isEmpty();
    assertClean((CLEAN + "Total,5,\n").getBytes(UTF_8), "");
    assertThat(workspace.warnings).singleElement().asString().contains("line 5", "input.totals");
    byte[] inside = CLEAN.replace("bo,", "Subtotal,1200.75,\nbo,").getBytes(UTF_8);
    assertRefused(() -> assertClean(inside, ""), "line 4", "input.totals");
    assertClean(inside, "input.totals = skip");
    workspace.with("team.csv", CLEAN + "Total,5,oil\n");
    assertThat(workspace.instance(CONFIG + "input.totals = keep").name(3)).isEqualTo("Total");
  }

  @ParameterizedTest
  @ValueSource(strings = {"Team total", "Cost (total)", "Insgesamt", "Total:all"})
  void aRowThatMentionsATotalAndAddsUpIsLeftOut(String label) {
    assertClean((CLEAN + label + ",1203.75,\n").getBytes(UTF_8), "");
    assertThat(workspace.warnings).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"All,6,60", ",6,60", ",6,"})
  void aTotalThatIsNotNamedAsOneIsNeverReadInSilence(String row) {
    workspace.with("team.csv", "who,cost,value\na,1,10\nb,2,20\nc,3,30\n" + row);
    String config = "instance { agents = team.csv, function = probe }\n";
    assertThat(exact(workspace.instance(config + "input.totals = skip").costs()))
        .containsExactly("1", "2", "3");
    assertThat(exact(workspace.instance(config + "input.totals = keep").costs())).hasSize(4);
    assertThat(workspace.warnings).isEmpty();
    assertThat(exact(workspace.instance(config).costs())).hasSize(4);
    assertThat(workspace.warnings).singleElement().asString().contains("line 5", "input.totals");
  }

  static Stream<String> remarks() {
    return Stream.of(
        CLEAN.replaceFirst("\n", "\n,EUR,\n"),
        CLEAN.replaceFirst("\n", "\n,(per day),\n"),
        CLEAN.replaceFirst("\n", "\n,\\$/h,\n") + "Team total,1203.75,\n",
        CLEAN + "Source: payroll\n",
        CLEAN + "* estimated,,\nunchecked,,\n",
        CLEAN + ",,\nRates as of March,,\n");
  }

  @ParameterizedTest
  @MethodSource("remarks")
  void unitsAndNotesAreLeftOutWithAWarning(String saved) {
    assertClean(saved.getBytes(UTF_8), "input.totals = skip");
    assertThat(workspace.warnings).isEmpty();
    assertClean(saved.getBytes(UTF_8), "");
    assertThat(workspace.warnings).singleElement().asString().contains("left out", "input.totals");
  }

  @ParameterizedTest
  @ValueSource(strings = {"head of sales,,", "\nseller,,", "a,1,\"x\ny\"\nhead of sales,,"})
  void aNameWithoutItsNumbersIsNoNote(String rows) {
    assertRefused(() -> assertClean((CLEAN + rows).getBytes(UTF_8), ""), "the cell is empty");
  }

  @Test
  void aTablesOwnOptionsOverrideTheCommonOnes() {
    assertClean(
        ("name:cost:skills\n" + CLEAN.replace(',', ':')).getBytes(UTF_8),
        "input { separator = tab, header-row = 2 }\n"
            + "instance.agents { file = team.csv, separator = \":\" }");
  }

  static Stream<List<String>> faults() {
    return Stream.of(
        List.of(CLEAN.replace("0.25", "ask"), "team.csv, line 2, column 2 (cost): 'ask'"),
        List.of("name,cost,skills\r\n\r\na,1,\"x\r\ny\"\r\nb,ask,", "line 5, column 2"),
        List.of("name,cost,skills\r\n\r\na,1, \"x\r\ny\"\r\nb,ask,", "line 5, column 2"),
        List.of(CLEAN.replace("0.25", ""), "line 2, column 2 (cost): the cell is empty"),
        List.of(CLEAN.replace("0.25", "(2)"), "'(2)' is out of range: costs must be at least 0"),
        List.of(CLEAN.replace("0.25", "inf"), "'inf' is not a number"),
        List.of(CLEAN.replace("1200.5", "1,200.5"), "line 3, column 4: this row has 4 cells"),
        List.of(CLEAN.replace("bo,3,", "bo,3,5,"), "line 4, column 4: this row has 4 cells"),
        List.of(CLEAN.replace("bo", "Zoe\u0308"), "repeated; it is first at team.csv, line 2"),
        List.of(CLEAN.replace("bo", ""), "line 4, column 1 (name): the cell is empty"),
        List.of(CLEAN.replace("java", "\"java"), "line 2, column 3: this cell starts with a quote"),
        List.of(
            CLEAN.replace("java", " \"java"), "line 2, column 3: this cell starts with a quote"),
        List.of(CLEAN.replace("007", "\"0\"07"), "line 3, column 1: this cell starts with a quote"),
        List.of(CLEAN.replace("skills", "skils"), "line 1: there is no column 'skills'"),
        List.of(CLEAN.replace("cost", "rate"), "It has name, rate, skills"),
        List.of(CLEAN.replace(',', ' '), "input.separator"),
        List.of(CLEAN.replace("java;sql", "#REF!"), "line 2, column 3 (skills): the cell holds"),
        List.of(CLEAN.replace("name", "skills"), "two columns are named 'skills'"),
        List.of("name,cost,skills\n", "no rows follow"),
        List.of(" \n,,\n", "empty"),
        List.of(CLEAN.replace("bo", "b\0"), "line 4: there is a zero byte"));
  }

  @ParameterizedTest
  @MethodSource("faults")
  void aWrongTableSaysWhereAndWhat(List<String> fileAndWords) {
    workspace.with("team.csv", fileAndWords.get(0));
    assertRefused(() -> workspace.read(CONFIG), fileAndWords.get(1));
  }
}
