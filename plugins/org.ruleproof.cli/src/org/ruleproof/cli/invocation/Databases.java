package org.ruleproof.cli.invocation;

import java.sql.Driver;
import java.sql.SQLException;
import java.util.Properties;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import org.ruleproof.io.tables.Database;

/** Opens what {@code --database} names, with a driver from the jars of {@code --with}. */
final class Databases {
  private Databases() {}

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
