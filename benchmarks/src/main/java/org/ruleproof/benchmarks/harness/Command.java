package org.ruleproof.benchmarks.harness;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** A whole process, to be timed from its start to its end. */
public record Command(List<String> words, Path directory, int capSeconds) {
  static final Path JAVA = Path.of(System.getProperty("java.home"), "bin", "java");

  private static final int TIMED_OUT = 124;

  /**
   * One run of a command.
   *
   * @param megabytes the peak of its resident memory
   * @param output its standard output
   */
  public record Run(double seconds, double megabytes, int exit, String output) {
    /** Whether it was stopped at the cap, so that its true time is longer. */
    public boolean capped() {
      return exit == TIMED_OUT;
    }
  }

  /** Any program, run in the project's root and capped at a minute. */
  public static Command of(Object... words) {
    return new Command(List.of(), Checkout.root(), 60).with(words);
  }

  /** The command line, as users start it. The property {@code ruleproof.command} names another. */
  public static Command ruleproof(Object... arguments) {
    String launcher = Checkout.root().resolve("ruleproof").toString();
    return of(System.getProperty("ruleproof.command", launcher)).with(arguments);
  }

  /** A fresh JVM that runs a class of the benchmarks. */
  static Command java(Class<?> main, Object... arguments) {
    return of(JAVA, "-cp", System.getProperty("java.class.path"), main.getName()).with(arguments);
  }

  /** This command with more arguments. */
  public Command with(Object... arguments) {
    Stream<String> more = Stream.of(arguments).map(Object::toString);
    return new Command(Stream.concat(words.stream(), more).toList(), directory, capSeconds);
  }

  /** This command in another working directory. */
  public Command in(Path workingDirectory) {
    return new Command(words, workingDirectory, capSeconds);
  }

  /** This command with another cap. */
  public Command cappedAt(int seconds) {
    return new Command(words, directory, seconds);
  }

  /** The run of median time. A run that reaches the cap is not repeated. */
  public Run median(int count) throws IOException, InterruptedException {
    return inTurn(count, this).get(0);
  }

  /** The same for each of several commands. They take turns, so a slow spell slows them all. */
  public static List<Run> inTurn(int count, Command... commands)
      throws IOException, InterruptedException {
    List<List<Run>> runs = Stream.of(commands).<List<Run>>map(each -> new ArrayList<>()).toList();
    for (int round = 0; round < count; round++) {
      for (int side = 0; side < commands.length; side++) {
        if (runs.get(side).stream().noneMatch(Run::capped)) {
          runs.get(side).add(commands[side].run());
        }
      }
    }
    runs.forEach(side -> side.sort(Comparator.comparingDouble(Run::seconds)));
    return runs.stream().map(side -> side.get(side.size() / 2)).toList();
  }

  /** Runs it once, under GNU time, which reads the peak of memory from the kernel. */
  public Run run() throws IOException, InterruptedException {
    Path scratch = Checkout.scratch("command");
    Path memory = scratch.resolve("kilobytes");
    Path output = scratch.resolve("output");
    Command measured =
        of("/usr/bin/time", "--quiet", "--format=%M", "--output=" + memory)
            .with("timeout", "--kill-after=5", capSeconds)
            .with(words.toArray());
    ProcessBuilder builder =
        new ProcessBuilder(measured.words)
            .directory(directory.toFile())
            .redirectOutput(output.toFile())
            .redirectError(ProcessBuilder.Redirect.INHERIT);
    long start = System.nanoTime();
    Process process = builder.start();
    process.getOutputStream().close();
    int exit = process.waitFor();
    double seconds = (System.nanoTime() - start) / 1e9;
    double megabytes = Long.parseLong(Files.readString(memory).strip()) / 1024.0;
    return new Run(seconds, megabytes, exit, Files.readString(output));
  }
}
