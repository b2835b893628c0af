package org.peptigraph.knime.tests;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.tree.ClassNode;

/** Reads class files without loading them. */
final class Classes {
  private Classes() {}

  /** The classes of a jar or folder, by their internal names. */
  static Map<String, ClassNode> in(Path place) throws IOException {
    if (!Files.isDirectory(place)) {
      try (var jar = FileSystems.newFileSystem(place)) {
        return in(jar.getPath("/"));
      }
    }
    Map<String, ClassNode> classes = new TreeMap<>();
    for (Path file : Folders.files(place, ".class")) {
      ClassNode type = parse(Files.readAllBytes(file));
      classes.put(type.name, type);
    }
    return classes;
  }

  /** Looks classes up among a loader's resources. */
  static Function<String, Optional<ClassNode>> of(ClassLoader loader) {
    Map<String, Optional<ClassNode>> known = new HashMap<>();
    return name -> known.computeIfAbsent(name, key -> read(loader, key));
  }

  private static Optional<ClassNode> read(ClassLoader loader, String name) {
    try (InputStream in = loader.getResourceAsStream(name + ".class")) {
      return in == null ? Optional.empty() : Optional.of(parse(in.readAllBytes()));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static ClassNode parse(byte[] bytes) {
    ClassNode type = new ClassNode();
    new ClassReader(bytes).accept(type, ClassReader.SKIP_CODE);
    return type;
  }
}
