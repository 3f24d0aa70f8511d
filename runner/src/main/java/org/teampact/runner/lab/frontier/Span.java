package org.teampact.runner.lab.frontier;

import org.teampact.api.model.Figure;

/** The limit that a frontier varies. */
enum Span {
  BUDGET(Figure.TOTAL_SHARE, "b", "the total share"),
  TRANSFER(Figure.TRANSFER, "B", "the transfer");

  final Figure figure;
  final String symbol;
  final String limited;

  Span(Figure figure, String symbol, String limited) {
    this.figure = figure;
    this.symbol = symbol;
    this.limited = limited;
  }
}
