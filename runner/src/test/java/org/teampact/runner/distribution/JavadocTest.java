package org.teampact.runner.distribution;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.ModifiersTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.DocTrees;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TreePath;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;

/** Doclint cannot ask for a comment without asking for every tag too. */
class JavadocTest {
  private static final List<String> PUBLISHED =
      List.of(
          "../api/src/main/java",
          "../plugins/testkit/src/main/java",
          "src/main/java/org/teampact/runner/Teampact.java");

  private final List<String> documented = new ArrayList<>();
  private final List<String> bare = new ArrayList<>();

  @Test
  void everythingPublishedHasAComment() throws IOException {
    List<Path> sources = new ArrayList<>();
    for (String root : PUBLISHED) {
      try (Stream<Path> files = Files.walk(Path.of(root))) {
        files.filter(file -> file.toString().endsWith(".java")).forEach(sources::add);
      }
    }
    JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
    try (StandardJavaFileManager files = compiler.getStandardFileManager(null, null, null)) {
      JavacTask task =
          (JavacTask)
              compiler.getTask(
                  null, files, null, null, null, files.getJavaFileObjectsFromPaths(sources));
      for (CompilationUnitTree unit : task.parse()) {
        for (Tree type : unit.getTypeDecls()) {
          visit(DocTrees.instance(task), new TreePath(new TreePath(unit), type), false);
        }
      }
    }
    assertThat(documented).hasSizeGreaterThan(sources.size());
    assertThat(bare).isEmpty();
  }

  private void visit(DocTrees trees, TreePath path, boolean inInterface) {
    Tree tree = path.getLeaf();
    ModifiersTree modifiers =
        tree instanceof ClassTree type
            ? type.getModifiers()
            : tree instanceof MethodTree method
                ? method.getModifiers()
                : tree instanceof VariableTree field ? field.getModifiers() : null;
    if (modifiers == null || modifiers.toString().contains("@Override")) {
      return;
    }
    if (modifiers.getFlags().contains(Modifier.PUBLIC)
        || modifiers.getFlags().contains(Modifier.PROTECTED)
        || (inInterface && !modifiers.getFlags().contains(Modifier.PRIVATE))) {
      String file = path.getCompilationUnit().getSourceFile().getName();
      String start = tree.toString().strip().lines().findFirst().orElse("");
      (trees.getDocComment(path) == null ? bare : documented).add(file + ": " + start);
      if (tree instanceof ClassTree type) {
        for (Tree member : type.getMembers()) {
          visit(trees, new TreePath(path, member), type.getKind() == Tree.Kind.INTERFACE);
        }
      }
    }
  }
}
