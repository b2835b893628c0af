package org.peptigraph.knime.driver;

import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;

/** Saves the templates, the nodes' workflows, and the compatibility files of the given version. */
public final class SaveApplication implements IApplication {
  @Override
  public Object start(IApplicationContext context) throws Exception {
    String[] arguments =
        (String[]) context.getArguments().get(IApplicationContext.APPLICATION_ARGS);
    Templates.save();
    NodeWorkflows.save();
    Path release = Checkout.COMPATIBILITY.resolve(arguments[0]);
    if (!Files.exists(release)) {
      Release.save(Files.createDirectories(release));
    }
    return EXIT_OK;
  }

  @Override
  public void stop() {}
}
