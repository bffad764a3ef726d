package org.ruleproof.cli.invocation;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLDecoder;
import java.nio.file.Path;
import java.sql.Driver;
import java.sql.SQLException;
import java.util.List;
import java.util.Properties;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ruleproof.io.files.InputFiles;
import org.ruleproof.io.tables.Database;

/** Opens what {@code --database} names, with a driver from the jars of {@code --with}. */
final class Databases {
  /** The driver's name, perhaps a word for the storage, a path, and the options. */
  private static final Pattern ADDRESS = Pattern.compile("(?:\\w{2,}:)++([^?;]+).*");

  /** What SQLite, DuckDB, H2 and HSQLDB add to that path, for the files of one database. */
  private static final List<String> ENDINGS =
      List.of(
          "",
          "-wal",
          "-shm",
          "-journal",
          ".wal",
          ".mv.db",
          ".h2.db",
          ".script",
          ".data",
          ".log",
          ".lobs",
          ".properties");

  private Databases() {}

  /** Notes the files that an embedded database would be in. JDBC has no way to ask for them. */
  static void addFiles(String url, InputFiles inputs) {
    Matcher address = ADDRESS.matcher(url);
    if (!address.matches()) {
      return;
    }
    String written = address.group(1);
    String path =
        written.startsWith("~") ? System.getProperty("user.home") + written.substring(1) : written;
    try {
      addFilesAt(path, inputs);
      addFilesAt(URLDecoder.decode(path.replace("+", "%2B"), UTF_8), inputs);
    } catch (IllegalArgumentException noPath) {
      // Then the database is in no such file.
    }
  }

  private static void addFilesAt(String path, InputFiles inputs) {
    ENDINGS.forEach(ending -> inputs.add(Path.of(path + ending), "it holds the database"));
  }

  static Database at(String url) {
    Driver driver = driver(url);
    return new Database(() -> driver.connect(url, new Properties()));
  }

  /** {@code DriverManager} would not see a driver that another class loader holds. */
  private static Driver driver(String url) {
    try {
      for (Driver driver : ServiceLoader.load(Driver.class)) {
        if (driver.acceptsURL(url)) {
          return driver;
        }
      }
    } catch (SQLException | ServiceConfigurationError broken) {
      throw CommandFailure.usage("cannot load a JDBC driver: " + broken.getMessage());
    }
    // The address may hold a password, and so is not repeated.
    throw CommandFailure.usage(
        "no JDBC driver takes the address after `--database`; give the driver's jar with `--with`");
  }
}
