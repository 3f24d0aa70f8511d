package org.teampact.runner.config;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.teampact.api.InputException;
import org.teampact.api.function.ValueFunction;
import org.teampact.api.model.Constraint;
import org.teampact.api.model.Figure;
import org.teampact.api.model.Instance;
import org.teampact.api.model.InstanceSource;
import org.teampact.api.model.Limits;
import org.teampact.api.model.LinearObjective;
import org.teampact.api.model.Objective;
import org.teampact.api.number.Matrix;
import org.teampact.api.number.Numbers;
import org.teampact.api.number.Rational;
import org.teampact.api.plugin.Factory;
import org.teampact.api.plugin.InputFile;
import org.teampact.api.plugin.Kind;
import org.teampact.api.plugin.NamedNumbers;
import org.teampact.api.plugin.Plugin;
import org.teampact.api.plugin.Setting;
import org.teampact.api.plugin.Settings;
import org.teampact.api.solver.Solver;

/** Offers a function with a setting of every type, and parts that misbehave in each way. */
final class EverySettingPlugin implements Plugin {
  static final Setting<Rational> NUMBER = Setting.number("number", "").signed().optional();
  static final Setting<Long> INTEGER = Setting.integer("integer", "").withDefault("7");
  static final Setting<Boolean> FLAG = Setting.flag("flag", "").optional();
  static final Setting<String> TEXT = Setting.text("text", "").withDefault("k ^ (1/2)");
  static final Setting<String> CHOICE =
      Setting.choice("choice", "", List.of("xos", "submodular")).optional();
  static final Setting<Duration> DURATION = Setting.duration("duration", "").optional();
  static final Setting<Numbers> CHANCES = Setting.numbers("chances", "").atMost(1).optional();
  static final Setting<List<String>> TEXTS = Setting.texts("texts", "").withDefault("[a, b]");
  static final Setting<Map<String, String>> OPTIONS = Setting.textsByName("options", "").optional();
  static final Setting<Numbers> VALUES = Setting.numberPerAgent("values", "").optional();
  static final Setting<List<String>> ROLES = Setting.textPerAgent("roles", "").optional();
  static final Setting<Matrix> SETS = Setting.setPerAgent("sets", "").optional();
  static final Setting<Matrix> ROWS = Setting.rowPerAgent("rows", "").optional();
  static final Setting<Matrix> CLAUSES = Setting.columnsOverAgents("clauses", "").optional();
  static final Setting<Matrix> PAIRS = Setting.agentPairs("pairs", "").optional();
  static final Setting<NamedNumbers> WEIGHTS = Setting.numbersByName("weights", "").optional();
  static final Setting<NamedNumbers> WEIGHTS_FROM =
      Setting.numbersByNameFromFile("weights-from", "").optional();
  static final Setting<InputFile> FILE = Setting.file("file", "").optional();
  static final Setting<Objective> PART =
      Setting.part("part", "", Kind.OBJECTIVE).withDefault("welfare");
  static final List<Setting<?>> ALL =
      List.of(
          NUMBER,
          INTEGER,
          FLAG,
          TEXT,
          CHOICE,
          DURATION,
          CHANCES,
          TEXTS,
          OPTIONS,
          VALUES,
          ROLES,
          SETS,
          ROWS,
          CLAUSES,
          PAIRS,
          WEIGHTS,
          WEIGHTS_FROM,
          FILE,
          PART);

  private static final Setting<Rational> BUDGET = Setting.number("b", "").withDefault("1");
  private static final Setting<Rational> LIMIT = Setting.number("limit", "The largest payment");
  private static final Setting<Long> AGENTS = Setting.integer("agents", "");
  private static final Solver SOLVER =
      (problem, context) -> {
        throw new UnsupportedOperationException("these tests solve nothing");
      };

  Settings latest;
  List<Solver> others;

  @Override
  public List<Factory<ValueFunction>> valueFunctions() {
    return List.of(
        Factory.of(
            "probe",
            "",
            ALL,
            settings -> {
              latest = settings;
              ALL.forEach(settings::find);
              return ValueFunction.of((int) settings.agentCount().orElse(1), team -> 1);
            }),
        Factory.of("forgetful", "", List.of(NUMBER), settings -> ValueFunction.of(1, team -> 1)),
        Factory.of(
            "nosy",
            "",
            List.of(),
            settings -> ValueFunction.of(settings.get(INTEGER).intValue(), team -> 1)),
        Factory.of(
            "fussy",
            "",
            List.of(),
            settings -> {
              throw new InputException("nothing pleases this function");
            }));
  }

  @Override
  public List<Factory<InstanceSource>> instanceSources() {
    return List.of(
        Factory.of(
            "crowd",
            "",
            List.of(AGENTS),
            settings ->
                InstanceSource.of(
                    Instance.of(
                            ValueFunction.of(settings.get(AGENTS).intValue(), team -> 1),
                            Rational.ONE)
                        .withReward(Rational.of(2)))));
  }

  @Override
  public List<Factory<Objective>> objectives() {
    return List.of(
        Factory.of("welfare", "", LinearObjective.WELFARE),
        Factory.of("utility", "", LinearObjective.UTILITY));
  }

  @Override
  public List<Factory<Constraint>> constraints() {
    return List.of(
        Factory.of(
            "b-feasible",
            "",
            List.of(BUDGET),
            settings -> Limits.atMost(Figure.TOTAL_SHARE, settings.get(BUDGET))),
        Factory.of(
            "b-transfer",
            "",
            List.of(LIMIT),
            settings -> Limits.atMost(Figure.TRANSFER, settings.get(LIMIT))));
  }

  @Override
  public List<Factory<Solver>> solvers() {
    return List.of(
        Factory.of(
            "auto",
            "",
            List.of(),
            settings -> {
              others = settings.createAll(Kind.SOLVER);
              return SOLVER;
            }),
        Factory.of("tuned", "", List.of(NUMBER, INTEGER), EverySettingPlugin::tuned),
        Factory.of("needy", "", List.of(LIMIT), settings -> SOLVER));
  }

  private static Solver tuned(Settings settings) {
    settings.find(NUMBER);
    settings.find(INTEGER);
    return SOLVER;
  }
}
