package org.teampact.plugins.search;

import java.util.List;
import java.util.Optional;
import org.teampact.api.number.Rational;
import org.teampact.api.plugin.Factory;
import org.teampact.api.plugin.Plugin;
import org.teampact.api.plugin.Setting;
import org.teampact.api.solver.Solver;
import org.teampact.plugins.search.general.Enumeration;

/** Offers the default solver and its parts. */
public final class SearchPlugin implements Plugin {
  private static final Setting<Rational> GAP =
      Setting.number("gap", "Stop once the bound is within this fraction of the score; 0.01 is 1%")
          .withDefault("0");

  @Override
  public List<Factory<Solver>> solvers() {
    return List.of(
        Factory.of(
            "auto",
            "The best team that the time allows, with a proved bound",
            List.of(GAP),
            settings ->
                new SearchSolver(
                    Enumeration::run,
                    problem -> Optional.empty(),
                    settings.get(GAP).doubleValue())),
        Factory.of(
            "exhaustive",
            "Tries every team of up to 32 agents",
            new SearchSolver(Enumeration::run, Enumeration::whyNot, 0)));
  }
}
