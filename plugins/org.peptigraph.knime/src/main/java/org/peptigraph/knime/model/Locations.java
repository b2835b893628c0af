package org.peptigraph.knime.model;

import java.io.IOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.knime.core.util.pathresolve.ResolverUtil;
import org.peptigraph.core.InputException;
import org.peptigraph.core.step.Domain;
import org.peptigraph.core.step.Setting;
import org.peptigraph.core.step.Settings;
import org.peptigraph.core.step.Step;

/** Turns the ways in which a workflow names a file into local paths. */
public final class Locations {
  private static final URI WORKFLOW = URI.create("knime://knime.workflow/");
  // A scheme of one letter would be a Windows drive.
  private static final Pattern URL =
      Pattern.compile("(?i)(?:file|knime):/.*|[a-z][a-z0-9+.-]+://.*");
  private static final Pattern UNESCAPED =
      Pattern.compile("[ \"#<>?\\[\\]^`{|}]|%(?!\\p{XDigit}{2})");

  private Locations() {}

  /** The folder of the workflow whose node this thread works for. */
  public static Path workflowFolder() {
    return resolve(WORKFLOW);
  }

  public static boolean isUrl(String name) {
    return URL.matcher(name).matches();
  }

  /** The settings with an absolute path in place of every file's name. */
  static Settings resolveFiles(Step step, Settings settings) {
    Settings resolved = settings;
    for (Setting<?> setting : step.settings()) {
      if (setting.domain() instanceof Domain.File || setting.domain() instanceof Domain.Files) {
        String paths =
            settings
                .text(setting)
                .lines()
                .filter(name -> !name.isBlank())
                .map(name -> resolve(name.strip()).toString())
                .collect(Collectors.joining("\n"));
        resolved = resolved.withText(setting, paths);
      }
    }
    return resolved;
  }

  static Path resolve(String name) {
    try {
      if (isUrl(name)) {
        return resolve(parse(name));
      }
      Path path = Path.of(name);
      return path.isAbsolute() ? path : workflowFolder().resolve(path).normalize();
    } catch (URISyntaxException | InvalidPathException e) {
      throw new InputException("'" + name + "' is neither a path nor a URL.", e);
    }
  }

  static Path resolve(URI uri) {
    try {
      if ("file".equalsIgnoreCase(uri.getScheme())) {
        return Path.of(URI.create(uri.toASCIIString()));
      }
      if ("knime".equalsIgnoreCase(uri.getScheme())) {
        return ResolverUtil.resolveURItoLocalOrTempFile(uri).toPath().toAbsolutePath().normalize();
      }
    } catch (IOException | IllegalArgumentException e) {
      throw new InputException("'" + uri + "' cannot be opened: " + e.getMessage(), e);
    }
    // The scheme alone, because the rest of such a URL may hold a password.
    throw new InputException(
        "Files cannot be read from '"
            + uri.getScheme()
            + ":' URLs. Fetch them first, as with the Transfer Files node, and give their local"
            + " path.");
  }

  /** People write URLs both with and without escapes. */
  private static URI parse(String url) throws URISyntaxException {
    return new URI(
        UNESCAPED
            .matcher(url)
            .replaceAll(found -> "%%%02X".formatted((int) found.group().charAt(0))));
  }
}
