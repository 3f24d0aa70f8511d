package org.teampact.plugins.datasets;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.teampact.api.plugin.InputFile;

/** What the comments above an edge list declare, in SNAP's, KONECT's or Matrix Market's words. */
final class Preamble {
  private static final Pattern MATRIX_MARKET = Pattern.compile("%++\\s*+matrixmarket\\b");
  private static final Pattern DIRECTED = Pattern.compile("#\\s*+directed\\b|%\\s*+asym\\b");
  private static final Pattern UNDIRECTED = Pattern.compile("#\\s*+undirected\\b|%\\s*+sym\\b");
  private static final Pattern BIPARTITE = Pattern.compile("%\\s*+bip\\b");
  private static final Pattern EDGE_COUNT =
      Pattern.compile("#\\s*+nodes:\\s*+\\d++\\s++edges:\\s*+(\\d{1,18})\\b");

  private final InputFile file;
  private @Nullable Boolean directed;
  private boolean matrixMarket;
  private long edgeCount;

  Preamble(InputFile file) {
    this.file = file;
  }

  void read(String comment, int lineNumber) {
    String text = comment.toLowerCase(Locale.ROOT);
    Matcher counts = EDGE_COUNT.matcher(text);
    if (MATRIX_MARKET.matcher(text).lookingAt()) {
      if (!text.contains("coordinate")) {
        throw file.error(
            lineNumber, 0, "this matrix does not list edges. Save it in the coordinate format");
      }
      matrixMarket = true;
      directed = !text.contains("symmetric") && !text.contains("hermitian");
    } else if (BIPARTITE.matcher(text).lookingAt()) {
      throw file.error(
          lineNumber,
          0,
          "this graph is bipartite, so one id names a different node in each column."
              + " Give the two sides distinct ids and remove this line");
    } else if (counts.lookingAt()) {
      edgeCount = Long.parseLong(counts.group(1));
    } else if (directed == null && DIRECTED.matcher(text).lookingAt()) {
      directed = true;
    } else if (directed == null && UNDIRECTED.matcher(text).lookingAt()) {
      directed = false;
    }
  }

  Optional<Boolean> directed() {
    return Optional.ofNullable(directed);
  }

  boolean isMatrixMarket() {
    return matrixMarket;
  }

  /** Returns the number of edges that a comment gives, or 0. */
  long edgeCount() {
    return edgeCount;
  }
}
