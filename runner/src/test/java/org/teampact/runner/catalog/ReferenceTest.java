package org.teampact.runner.catalog;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.teampact.api.plugin.Factory;
import org.teampact.api.plugin.Kind;
import org.teampact.api.plugin.Setting;

/** Generates docs/reference.md from the bundled plugins' declarations, and keeps it current. */
class ReferenceTest {
  private static final Path PAGE = Path.of("../docs/reference.md");
  private static final String COMMAND =
      "mvn -q -pl runner -am test -Dtest=ReferenceTest -Dregenerate";

  @Test
  void thePageIsCurrent() throws IOException {
    String page = render(Catalog.bundled());
    if (System.getProperty("regenerate") != null) {
      Files.writeString(PAGE, page);
    }
    assertThat(Files.readString(PAGE))
        .withFailMessage("docs/reference.md is out of date. Regenerate it with: %s", COMMAND)
        .isEqualTo(page);
  }

  private static String render(Catalog catalog) {
    List<Kind<?>> kinds = Kind.all().stream().filter(k -> !catalog.names(k).isEmpty()).toList();
    StringBuilder page =
        new StringBuilder(
            """
            <!-- Generated from the plugins' declarations by: %s -->
            # Settings reference

            Every bundled plugin with its settings. `teampact plugins NAME` shows the same for any installed plugin, drop-ins
            included. [Configuration](configuration.md) has the top-level keys and the ways to write a value.

            | Kind | Names |
            |---|---|
            """
                .formatted(COMMAND));
    for (Kind<?> kind : kinds) {
      String names = catalog.names(kind).stream().collect(Collectors.joining("`, `", "`", "`"));
      String anchor = kind.toString().replace(' ', '-');
      page.append("| [%s](#%s) | %s |\n".formatted(heading(kind), anchor, names));
    }
    for (Kind<?> kind : kinds) {
      page.append("\n## ").append(heading(kind)).append('\n');
      catalog.all(kind).forEach(entry -> describe(entry.factory(), page));
    }
    return page.toString();
  }

  private static void describe(Factory<?> factory, StringBuilder page) {
    page.append("\n### `%s`\n\n%s.\n".formatted(factory.name(), escape(factory.summary())));
    if (!factory.settings().isEmpty()) {
      page.append("\n| Setting | Meaning | Value | Default |\n|---|---|---|---|\n");
    }
    for (Setting<?> setting : factory.settings()) {
      page.append(
          "| `%s` | %s | %s | %s |\n"
              .formatted(
                  setting.name(),
                  escape(setting.help()),
                  escape(SettingWords.form(setting)),
                  setting
                      .defaultText()
                      .map(text -> "`" + text + "`")
                      .orElse(SettingWords.need(setting))));
    }
  }

  private static String heading(Kind<?> kind) {
    return Character.toUpperCase(kind.toString().charAt(0)) + kind.toString().substring(1);
  }

  private static String escape(String text) {
    return text.replaceAll("[\\\\|*<_`]", "\\\\$0");
  }
}
