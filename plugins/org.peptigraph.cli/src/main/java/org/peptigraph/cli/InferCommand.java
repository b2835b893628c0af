package org.peptigraph.cli;

import java.util.List;
import org.peptigraph.core.step.PortValues;
import org.peptigraph.core.step.Setting;
import org.peptigraph.core.step.Step;
import org.peptigraph.core.steps.FidoStep;

/** The main job: the nodes' defaults, from search results to proteins and genes. */
final class InferCommand implements Command {
  @Override
  public String name() {
    return "infer";
  }

  @Override
  public String summary() {
    return "The main job: from search results to proteins and genes, with q-values and a report.";
  }

  @Override
  public Operands operands() {
    return Operands.SEARCHES;
  }

  @Override
  public List<Setting<?>> settings() {
    return GraphCommand.settingsWith(new FidoStep().settings());
  }

  @Override
  public void run(Job job) {
    PortValues graph = new PortValues().put(FidoStep.GRAPH, GraphCommand.graph(job));
    Step.Result result = job.runAndWrite(new FidoStep(), graph);
    MethodCommand.announce(job, result);
  }
}
