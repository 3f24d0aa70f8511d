package org.teampact.runner.report.page;

import java.util.List;

/** Points that share a name and a colour. */
record Series(String name, Shape shape, int colour, List<Point> points) {
  enum Shape {
    LINE,
    STEPS,
    LIMIT,
    DOTTED;

    boolean isGuide() {
      return this == LIMIT || this == DOTTED;
    }
  }
}
