package org.peptigraph.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.ForkJoinPool;
import org.peptigraph.core.InputException;
import org.peptigraph.core.step.Settings;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;

/** The command line. It exits with 0 on success, and with 2 on bad input or too little memory. */
public final class Main {
  private static final int BAD_INPUT = 2;

  private Main() {}

  public static void main(String[] args) {
    System.setProperty("java.awt.headless", "true");
    // We have no dates or SQL types to convert, and loading their converters slows every start.
    System.setProperty("picocli.converters.excludes", "java.(sql|time).*");
    Terminal terminal = new Terminal(System.getProperties());
    System.exit(
        run(
            args,
            new PrintWriter(System.out, true, terminal.encoding("stdout")),
            new PrintWriter(System.err, true, terminal.encoding("stderr"))));
  }

  static int run(String[] args, PrintWriter out, PrintWriter err) {
    String word = args.length == 0 ? "" : args[0];
    switch (word) {
      case "" -> {
        printCommands(err);
        return BAD_INPUT;
      }
      case "-h", "--help", "help" -> {
        if (args.length > 1) {
          return run(new String[] {args[1], "--help"}, out, err);
        }
        printCommands(out);
        return 0;
      }
      case "-V", "--version" -> {
        out.println("peptigraph " + version());
        return 0;
      }
      default -> {
        return runCommand(word, Arrays.copyOfRange(args, 1, args.length), out, err);
      }
    }
  }

  static String version() {
    return Objects.requireNonNullElse(
        Main.class.getPackage().getImplementationVersion(), "unbuilt");
  }

  private static int runCommand(String name, String[] args, PrintWriter out, PrintWriter err) {
    try {
      Command command = Commands.named(name);
      ParseResult parsed = Flags.parse(command, args);
      if (parsed.isUsageHelpRequested()) {
        Flags.printHelp(command, out);
      } else {
        execute(command, parsed, new Console(err, parsed.hasMatchedOption("--quiet")));
      }
      return 0;
    } catch (ParameterException e) {
      Console.print(err, "Error: " + e.getMessage() + ". See peptigraph " + name + " --help.");
    } catch (InputException e) {
      Console.print(err, "Error: " + e.getMessage());
    } catch (OutOfMemoryError e) {
      long heap = Runtime.getRuntime().maxMemory();
      Console.print(err, "Error: " + new Terminal(System.getProperties()).memoryAdvice(heap));
    }
    return BAD_INPUT;
  }

  private static void execute(Command command, ParseResult parsed, Console console) {
    Settings settings = Flags.read(command, parsed);
    List<Path> inputs = FileNames.expand(parsed.matchedPositionalValue(0, List.of()));
    if (inputs.size() > 1 && command.operands().arity().equals("1")) {
      throw new InputException(
          command.name() + " takes one file, but " + inputs.size() + " match.");
    }
    try (ResultFolder folder =
        new ResultFolder(parsed.matchedOptionValue("--out", Path.of("")), console)) {
      Runnable work = () -> command.run(new Job(inputs, settings, console, folder));
      if (settings.get(Flags.THREADS) == 0) {
        work.run();
      } else {
        ForkJoinPool pool = new ForkJoinPool(settings.get(Flags.THREADS));
        try {
          pool.submit(work).join();
        } finally {
          pool.shutdown();
        }
      }
      folder.commit();
    }
  }

  private static void printCommands(PrintWriter to) {
    to.println("Usage: peptigraph COMMAND INPUT... --out DIR [OPTIONS]");
    to.println("Protein inference for shotgun proteomics.");
    to.println();
    for (Command command : Commands.ALL) {
      to.println(String.format(Locale.ROOT, "  %-9s %s", command.name(), command.summary()));
    }
    to.println();
    to.println("peptigraph COMMAND --help lists a command's options.");
  }
}
