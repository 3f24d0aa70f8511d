package org.teampact.runner.scaffold;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.teampact.api.InputException;

/** InstallationIT builds and runs the project. */
class ScaffoldTest {
  @TempDir private Path folder;
  private Path jar;

  @BeforeEach
  void makeJar() throws IOException {
    jar = Files.writeString(folder.resolve("some.jar"), "bytes");
  }

  @ParameterizedTest
  @CsvSource({
    "my-plugin, my-plugin, org.example.myplugin, MyPlugin",
    "Équipe <Deux>, equipe-deux, org.example.equipedeux, EquipeDeuxPlugin",
    "readOnce, read-once, org.example.readonce, ReadOncePlugin",
    "2027, my-2027, org.example.my2027, My2027Plugin",
    "new, my-new, org.example.mynew, MyNewPlugin",
    "plugin, my-plugin, org.example.myplugin, MyPlugin",
    "合同, my-plugin, org.example.myplugin, MyPlugin"
  })
  void anyFolderNameGivesValidNames(String given, String artifact, String pack, String type) {
    ProjectName name = ProjectName.of(given);
    assertThat(name.artifactId()).isEqualTo(artifact);
    assertThat(name.packageName()).isEqualTo(pack);
    assertThat(name.className()).isEqualTo(type);
  }

  @Test
  void anEmptyFolderNamesTheProjectHoweverItIsWritten() throws IOException {
    Path project = Files.createDirectory(folder.resolve("teams"));
    new Scaffold(jar, jar).write(project.resolve("."));
    assertThat(project.resolve("src/main/java/org/example/teams/TeamsPlugin.java"))
        .content()
        .contains("class TeamsPlugin");
  }

  @Test
  void nothingIsOverwritten() {
    assertThatThrownBy(() -> new Scaffold(jar, jar).write(folder))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("is not empty");
    assertThatThrownBy(() -> new Scaffold(jar, jar).write(jar)).hasMessageContaining("is a file");
    assertThatThrownBy(() -> new Scaffold(jar, jar).write(jar.resolve("below")))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("cannot be created");
    assertThat(folder.toFile().list()).containsExactly("some.jar");
  }

  @Test
  void anIncompleteInstallationWritesNothing() {
    Scaffold scaffold = new Scaffold(jar, folder.resolve("lost.jar"));
    assertThatThrownBy(() -> scaffold.write(folder.resolve("new")))
        .hasMessageContaining("lost.jar is missing");
    assertThat(folder.resolve("new")).doesNotExist();
  }
}
