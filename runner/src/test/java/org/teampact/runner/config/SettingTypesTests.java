package org.teampact.runner.config;

import static org.assertj.core.api.Assertions.assertThat;
import static org.teampact.runner.config.EverySettingPlugin.CHANCES;
import static org.teampact.runner.config.EverySettingPlugin.CHOICE;
import static org.teampact.runner.config.EverySettingPlugin.CLAUSES;
import static org.teampact.runner.config.EverySettingPlugin.DURATION;
import static org.teampact.runner.config.EverySettingPlugin.FILE;
import static org.teampact.runner.config.EverySettingPlugin.FLAG;
import static org.teampact.runner.config.EverySettingPlugin.INTEGER;
import static org.teampact.runner.config.EverySettingPlugin.NUMBER;
import static org.teampact.runner.config.EverySettingPlugin.OPTIONS;
import static org.teampact.runner.config.EverySettingPlugin.PAIRS;
import static org.teampact.runner.config.EverySettingPlugin.PART;
import static org.teampact.runner.config.EverySettingPlugin.ROLES;
import static org.teampact.runner.config.EverySettingPlugin.ROWS;
import static org.teampact.runner.config.EverySettingPlugin.SETS;
import static org.teampact.runner.config.EverySettingPlugin.TEXT;
import static org.teampact.runner.config.EverySettingPlugin.TEXTS;
import static org.teampact.runner.config.EverySettingPlugin.VALUES;
import static org.teampact.runner.config.EverySettingPlugin.WEIGHTS;
import static org.teampact.runner.config.EverySettingPlugin.WEIGHTS_FROM;
import static org.teampact.runner.config.Workspace.assertRefused;
import static org.teampact.runner.config.Workspace.exact;
import static org.teampact.runner.config.Workspace.rows;
import static org.teampact.runner.config.Workspace.sets;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.teampact.api.model.Instance;
import org.teampact.api.model.LinearObjective;
import org.teampact.api.plugin.InputFile;
import org.teampact.api.plugin.NamedNumbers;

class SettingTypesTests {
  private static final String TABLE = "agents = team.csv";

  private final Workspace workspace =
      new Workspace()
          .with(
              "team.csv", "name,cost,a,b,role,both\nada,1,0.5,0,lead,1;2\nbo,2,3,4,,\"[0, 4]\"\n");

  @ParameterizedTest
  @CsvSource({
    "1/3, 1/3",
    "'\"2 / 6\"', 1/3",
    "-0.10, -1/10",
    "2.5e-3, 1/400",
    "1E+2, 100",
    ".5, 1/2",
    "0e999999, 0",
    "0.999999999999999999999, 999999999999999999999/1000000000000000000000",
    "123456789012345678901234567891, 123456789012345678901234567891",
    "9007199254740993/18014398509481984, 9007199254740993/18014398509481984"
  })
  void aNumberMeansWhatIsWritten(String typed, String meant) {
    assertThat(workspace.probe(NUMBER, typed)).hasToString(meant);
  }

  @Test
  void singleValuesAndDefaults() {
    assertThat(workspace.probe(FLAG, "yes")).isTrue();
    assertThat(workspace.seen(INTEGER)).isEqualTo(7);
    assertThat(workspace.seen(TEXT)).isEqualTo("k ^ (1/2)");
    assertThat(workspace.seen(TEXTS)).containsExactly("a", "b");
    assertThat(workspace.seen(PART)).isSameAs(LinearObjective.WELFARE);
    assertThat(workspace.probe(PART, "{ type = utility }")).isSameAs(LinearObjective.UTILITY);
    assertThat(workspace.probe(INTEGER, "1e18")).isEqualTo(1_000_000_000_000_000_000L);
    assertThat(workspace.probe(TEXT, "1.50")).isEqualTo("1.50");
    assertThat(workspace.probe(DURATION, "1.5")).isEqualTo(Duration.ofMillis(1500));
    assertThat(workspace.probe(DURATION, "2 minutes")).isEqualTo(Duration.ofMinutes(2));
    assertThat(workspace.probe(OPTIONS, "{ spark.cores = 02 }"))
        .isEqualTo(Map.of("spark.cores", "02"));
    assertRefused(() -> workspace.probe(INTEGER, "1e19"), "at most 9223372036854775807");
    assertRefused(() -> workspace.probe(CHOICE, "submodlar"), "Did you mean 'submodular'?");
    assertRefused(() -> workspace.probe(NUMBER, "1".repeat(10_001)), "limit is 10000");
  }

  @Test
  void aRangeIsExactAlthoughDoublesAreNot() {
    assertThat(exact(workspace.probe(CHANCES, "[0, 1, 1/2]"))).containsExactly("0", "1", "1/2");
    assertRefused(
        () -> workspace.probe(CHANCES, "[0.5, 1, 1.000000000000000001]"), "chances.2", "at most 1");
    assertRefused(
        () -> workspace.probe(CHANCES, "{ file = team.csv, column = a }"),
        "team.csv, line 3, column 3 (a)");
  }

  @Test
  void entriesPerAgent() {
    assertThat(exact(workspace.probe(VALUES, "{ column = A }", TABLE))).containsExactly("1/2", "3");
    assertThat(exact(workspace.probe(VALUES, "5", "names = [a, b], costs = 1")))
        .containsExactly("5", "5");
    assertThat(workspace.probe(ROLES, "{ column = role }", TABLE)).containsExactly("lead", "");
    assertRefused(() -> workspace.probe(VALUES, "5"), "how many agents");
    assertRefused(() -> workspace.probe(VALUES, "[1]", TABLE), "1 agent, but team.csv is for 2");
  }

  @Test
  void matrices() {
    assertThat(rows(workspace.probe(ROWS, "[[1, 0, 2], [0, 1/3, 0]]")))
        .containsExactly("{1=1, 3=2}", "{2=1/3}");
    assertThat(rows(workspace.probe(CLAUSES, "[[1, 0, 2], [0, 1/3, 0]]")))
        .containsExactly("{1=1}", "{2=1/3}", "{1=2}");
    assertThat(rows(workspace.probe(CLAUSES, "{ columns = [b, a] }", TABLE)))
        .containsExactly("{a=1/2}", "{a=3, b=4}");
    assertThat(rows(workspace.probe(ROWS, "{ column = both }", TABLE)))
        .containsExactly("{1=1, 2=2}", "{2=4}");
    assertRefused(() -> workspace.probe(ROWS, "[[1, 2], [3]]"), "rows.1", "the first has 2");
    assertRefused(() -> workspace.probe(ROWS, "{ columns = [a, A] }", TABLE), "repeated");
    assertRefused(() -> workspace.probe(ROWS, "{ colunms = [a] }", TABLE), "'columns'");
  }

  @Test
  void aLongFileGivesAMatrixOrSets() {
    workspace.with("long.csv", "Bids\nwho;what;price\nBO;x;1,5\nada;y;2\nbo;y;0\n");
    assertThat(rows(workspace.probe(ROWS, "{ file = long.csv }", TABLE)))
        .containsExactly("{y=2}", "{x=3/2}");
    assertThat(sets(workspace.probe(SETS, "{ file = long.csv, agent = who, item = what }", TABLE)))
        .containsExactly("y", "x+y");
    assertThat(workspace.warnings).isEmpty();
    workspace.probe(SETS, "{ file = long.csv }", TABLE);
    assertThat(workspace.warnings).singleElement().asString().contains("agent = who, item = what");
  }

  @Test
  void aLongFileNamesTheAgentsIfNothingElseDoes() {
    String config = "instance { costs = 1, function { type = probe, sets.file = long.csv } }";
    Instance named = workspace.with("long.csv", "a,i\n896,x\n17,y\n896,z\n").instance(config);
    assertThat(List.of(named.name(0), named.name(1))).containsExactly("896", "17");
    assertThat(sets(workspace.seen(SETS))).containsExactly("x+z", "y");
    workspace.with("long.csv", "a,i\n2,x\n1,y\n").instance(config);
    assertThat(sets(workspace.seen(SETS))).containsExactly("y", "x");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "a,i,v/ada,x,1/adda,x,1 | line 3, column 1 | Did you mean 'ada'?",
        "a,i,v/ada,x,1/bo,x,1/ada,x,2 | line 4 | already has a number at long.csv, line 2",
        "ada,x,1/bo,x,1 | line 1 | Put a header",
        "a,i/ada,x | line 1 | too few columns"
      })
  void aWrongLongFileIsRefused(String lines, String where, String what) {
    workspace.with("long.csv", lines.replace('/', '\n'));
    assertRefused(() -> workspace.probe(ROWS, "{ file = long.csv }", TABLE), where, what);
  }

  @Test
  void pairs() {
    assertThat(rows(workspace.probe(PAIRS, "[[Bo, ada, 2]]", TABLE)))
        .containsExactly("{}", "{1=2}");
    assertThat(rows(workspace.probe(PAIRS, "[[1, 2, 3]]", "costs = [1, 1]")))
        .containsExactly("{2=3}", "{}");
    workspace.with("pairs.csv", "first,second,bonus\nada,bo,2\n");
    assertThat(rows(workspace.probe(PAIRS, "{ file = pairs.csv }", TABLE)))
        .containsExactly("{2=2}", "{}");
    assertRefused(
        () -> workspace.probe(PAIRS, "[[ada, bo, 1], [bo, ada, 1]]", TABLE), "already paired");
    assertRefused(() -> workspace.probe(PAIRS, "[[ada, ada, 1]]", TABLE), "with itself");
    assertRefused(() -> workspace.probe(PAIRS, "[[1, 3, 1]]", "costs = [1, 1]"), "1 to 2");
  }

  @Test
  void inlineSetsAreTakenAsTyped() {
    assertThat(sets(workspace.probe(SETS, "[[007, r, r], [], [R]]")))
        .containsExactly("007+r", "", "R");
    assertThat(workspace.warnings).singleElement().asString().contains("'R' differs from 'r'");
  }

  @Test
  void namesMatchAcrossFilesOrAreReported() {
    workspace.with(
        "tasks.csv", "skill,worth\nFRANC\u0327AIS,1\nweb  design,2\nR,3\nr,4\nAb,5\naB,6\n");
    NamedNumbers weights =
        workspace.probe(WEIGHTS_FROM, "{ file = tasks.csv, key = skill, column = worth }");
    assertThat(exact(weights.forNames(List.of("français", "Web Design", "r", "go", "c"))))
        .containsExactly("1", "2", "4", "0", "0");
    assertThat(workspace.warnings).singleElement().asString().contains("2 of 5", "'go', 'c'");
    assertRefused(() -> weights.forNames(List.of("ab")), "'ab' is like several");
    assertThat(
            exact(
                workspace
                    .probe(WEIGHTS, "{ node.js = 2, 1.50 = 3 }")
                    .forNames(List.of("1.50", "Node.js"))))
        .containsExactly("3", "2");
  }

  @Test
  void aPluginReadsAFileByLineOrByColumn() {
    InputFile file = workspace.with("data.txt", "\uFEFFid\tn\r\n007\t2\r").probe(FILE, "data.txt");
    List<String> lines = new ArrayList<>();
    file.forEachLine((line, number) -> lines.add(number + ":" + line));
    assertThat(lines).containsExactly("1:id\tn", "2:007\t2");
    assertThat(file.texts("ID")).containsExactly("007");
    assertThat(exact(file.numbers("n"))).containsExactly("2");
    assertThat(file.error(2, 3, "wrong")).hasMessage("data.txt, line 2, column 3: wrong");
  }
}
