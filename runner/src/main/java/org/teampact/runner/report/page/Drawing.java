package org.teampact.runner.report.page;

/** Something that can be drawn as SVG. */
public interface Drawing {
  /** Returns what it shows. A page puts this above it. */
  String title();

  /** Returns a whole SVG document, the same for the same data. */
  String svg();
}
