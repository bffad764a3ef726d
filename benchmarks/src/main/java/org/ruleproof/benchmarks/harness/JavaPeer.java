package org.ruleproof.benchmarks.harness;

import static java.nio.file.StandardCopyOption.COPY_ATTRIBUTES;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.StringJoiner;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;

/**
 * A peer in Java, installed behind a copy of Ruleproof's own start script. So the two get the same
 * JVM flags for the same arguments, and each an archive of its own classes.
 */
public final class JavaPeer {
  private JavaPeer() {}

  /**
   * Gives the command that starts it.
   *
   * @param libraries matches the names of the jars that it needs
   * @param samples arguments on which it loads the classes to be archived
   */
  public static Command install(Class<?> main, String libraries, List<List<Object>> samples)
      throws IOException, InterruptedException {
    Path home = Files.createTempDirectory(Checkout.scratch("peers"), main.getSimpleName());
    Path lib = Files.createDirectory(home.resolve("lib"));
    Path script = Files.createDirectory(home.resolve("bin")).resolve("peer");
    Files.copy(Checkout.root().resolve("releng/cli/ruleproof"), script, COPY_ATTRIBUTES);
    Path jar = lib.resolve("ruleproof.jar");
    writeJar(jar, main, copyLibraries(libraries, lib));
    listClasses(jar, samples);

    Command peer = Command.of("env", "RULEPROOF_CACHE=" + home, script);
    // The first start makes the archive.
    peer.with(samples.get(0).toArray()).run();
    File[] archives = home.toFile().listFiles(f -> f.getName().endsWith(".jsa") && f.length() > 0);
    if (archives == null || archives.length == 0) {
      throw new IOException("no class archive could be made in " + home);
    }
    return peer;
  }

  /** Returns their names, as a manifest lists them. */
  private static String copyLibraries(String wanted, Path lib) throws IOException {
    StringJoiner names = new StringJoiner(" ");
    for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
      String name = new File(entry).getName();
      if (name.matches("(" + wanted + ").*\\.jar")) {
        Files.copy(Path.of(entry), lib.resolve(name));
        names.add(name);
      }
    }
    return names.toString();
  }

  private static void writeJar(Path jar, Class<?> main, String classPath) throws IOException {
    Manifest manifest = new Manifest();
    manifest.getMainAttributes().put(Attributes.Name.MANIFEST_VERSION, "1.0");
    manifest.getMainAttributes().put(Attributes.Name.MAIN_CLASS, main.getName());
    manifest.getMainAttributes().put(Attributes.Name.CLASS_PATH, classPath);
    try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar), manifest)) {
      for (Class<?> type : main.getNestMembers()) {
        String name = type.getName().replace('.', '/') + ".class";
        out.putNextEntry(new JarEntry(name));
        try (InputStream in = Objects.requireNonNull(main.getResourceAsStream("/" + name))) {
          in.transferTo(out);
        }
      }
    }
  }

  /** As {@code releng/cli/list-classes} does. */
  private static void listClasses(Path jar, List<List<Object>> samples)
      throws IOException, InterruptedException {
    Path loaded = jar.resolveSibling("loaded");
    Set<String> classes = new LinkedHashSet<>();
    for (List<Object> sample : samples) {
      Command.of(Command.JAVA, "-XX:DumpLoadedClassList=" + loaded, "-jar", jar)
          .with(sample.toArray())
          .run();
      Files.readAllLines(loaded).stream()
          .filter(line -> !line.contains(" source: "))
          .forEach(line -> classes.add(line.replaceFirst(" id: \\d*", "")));
    }
    Files.write(jar.resolveSibling("classes.list"), classes);
  }
}
