package org.peptigraph.core;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.io.Reader;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Properties;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Holds the exported Java API to api.txt. -Drecord adds what is new, and never removes a line. */
class ApiTest {
  private static final Path RECORD = Path.of("api.txt");
  private static final Pattern OUR_TYPE = Pattern.compile("(org\\.peptigraph[a-z.]*)\\.[A-Z]");

  @Test
  void theApiIsTheRecordedOne() throws IOException {
    List<String> packages = exportedPackages();
    Set<String> api = new TreeSet<>();
    for (JavaClass type :
        new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("org.peptigraph.core")) {
      if (packages.contains(type.getPackageName()) && isVisible(type.reflect())) {
        members(type.reflect()).forEach(line -> api.add(type.getName() + ": " + line));
      }
    }
    assertThat(api.stream().flatMap(ApiTest::packagesIn).distinct())
        .as("The API must not name a type of a package that is not exported")
        .isSubsetOf(packages);
    assertThat(api).as("Released API must stay").containsAll(Files.readAllLines(RECORD));
    if (Boolean.getBoolean("record")) {
      Files.writeString(RECORD, String.join("\n", api) + "\n");
    }
    assertThat(Files.readAllLines(RECORD)).as("Record new API with -Drecord").containsAll(api);
  }

  private static Stream<String> packagesIn(String line) {
    return OUR_TYPE.matcher(line).results().map(match -> match.group(1));
  }

  private static List<String> exportedPackages() throws IOException {
    Properties bundle = new Properties();
    try (Reader in = Files.newBufferedReader(Path.of("bnd.bnd"))) {
      bundle.load(in);
    }
    return Arrays.stream(bundle.getProperty("Export-Package").split(",", -1))
        .filter(clause -> !clause.contains("x-friends"))
        .map(String::strip)
        .toList();
  }

  private static boolean isVisible(Class<?> type) {
    return Modifier.isPublic(type.getModifiers())
        && (type.getEnclosingClass() == null || isVisible(type.getEnclosingClass()));
  }

  private static Stream<String> members(Class<?> type) {
    Stream<String> kind =
        Stream.of(
            type.isInterface()
                ? "interface"
                : type.isRecord() ? "record" : type.isEnum() ? "enum" : "class");
    Stream<String> methods =
        Stream.<Executable>concat(
                Stream.of(type.getConstructors()), Stream.of(type.getDeclaredMethods()))
            .filter(method -> Modifier.isPublic(method.getModifiers()) && !method.isSynthetic())
            .filter(method -> !Set.of("equals", "hashCode", "toString").contains(method.getName()))
            .map(Executable::toGenericString);
    Stream<String> fields = Stream.of(type.getFields()).map(Field::toGenericString);
    return Stream.of(kind, methods, fields)
        .flatMap(lines -> lines)
        .map(line -> line.replace("public ", "").replace(type.getName() + ".", ""));
  }
}
