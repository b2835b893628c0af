package org.peptigraph.knime.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.knime.core.node.NodeModel;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodNode;

/** Holds knime-api against the classes of the KNIME in -Dknime.home. */
class DeclarationsIT {
  private static final String MODEL = "org/knime/core/node/NodeModel";

  @TempDir Path folder;
  private URLClassLoader knime;
  private Map<String, ClassNode> declared;
  private Map<String, ClassNode> nodes;

  @BeforeEach
  void read() throws IOException {
    List<URL> jars = new ArrayList<>();
    for (Path jar : Installation.classPath(Installation.home())) {
      jars.add(jar.toUri().toURL());
    }
    knime = new URLClassLoader(jars.toArray(URL[]::new), ClassLoader.getPlatformClassLoader());
    declared = Classes.in(Built.origin(NodeModel.class));
    nodes = Classes.in(Built.fromSite("plugins/org.peptigraph.knime", folder));
    nodes.putAll(Classes.in(Built.fromSite("plugins/org.peptigraph.core", folder)));
    String unextended = "org/peptigraph/core/(?!Monitor$|table/|steps/graph/LastGraph.Source$).*";
    nodes.keySet().removeIf(name -> name.matches(unextended));
  }

  @AfterEach
  void close() throws IOException {
    if (knime != null) {
      knime.close();
    }
  }

  @Test
  void everyDeclarationMatches() {
    assertThat(declared).containsKey(MODEL);
    assertThat(Declarations.faults(declared.values(), Classes.of(knime))).isEmpty();
  }

  @Test
  void theNodesImplementEveryAbstractMethod() {
    assertThat(Declarations.faultsOfSubclasses(nodes, Classes.of(knime))).isEmpty();
  }

  @Test
  void wrongDeclarationsAreFound() {
    method("setWarningMessage").desc = "(Ljava/lang/Object;)V";
    method("pushFlowVariableInt").access |= Opcodes.ACC_STATIC;
    method("validateSettings").exceptions.clear();
    declared.get("org/knime/core/data/DataRow").access &= ~Opcodes.ACC_INTERFACE;
    declared.get("org/knime/core/data/RowKey").interfaces.add("java/lang/Runnable");
    declared.get("org/knime/core/data/def/IntCell").fields.get(0).value = 7;

    assertThat(Declarations.faults(declared.values(), Classes.of(knime)))
        .satisfiesExactlyInAnyOrder(
            fault ->
                assertThat(fault).endsWith("setWarningMessage(Ljava/lang/Object;)V does not exist"),
            fault ->
                assertThat(fault).endsWith("is 'protected final', not 'protected static final'"),
            fault ->
                assertThat(fault)
                    .endsWith("also throws org/knime/core/node/InvalidSettingsException"),
            fault ->
                assertThat(fault)
                    .endsWith("DataRow is 'public abstract interface', not 'public abstract'"),
            fault -> assertThat(fault).endsWith("RowKey is no java/lang/Runnable"),
            fault -> assertThat(fault).endsWith("is null, not 7"));
  }

  @Test
  void aMissingImplementationIsFound() {
    String model = "org/peptigraph/knime/model/StepNodeModel";
    nodes.get(model).methods.removeIf(method -> method.name.equals("reset"));

    assertThat(Declarations.faultsOfSubclasses(nodes, Classes.of(knime)))
        .containsExactly(model + " does not implement " + MODEL + ".reset()V");
  }

  private MethodNode method(String name) {
    return declared.get(MODEL).methods.stream()
        .filter(method -> method.name.equals(name))
        .findFirst()
        .orElseThrow();
  }
}
