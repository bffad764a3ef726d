package org.ruleproof.help;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Optional;
import java.util.Properties;
import org.eclipse.core.runtime.Platform;
import org.eclipse.help.IContext;
import org.eclipse.help.IHelpResource;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.findings.Code;

/** A place in the manual. Eclipse opens it at once, since it is a context with no text. */
record ManualTopic(String label, String place) implements IContext, IHelpResource {
  static final String BUNDLE = "org.ruleproof.help";
  static final ManualTopic ECLIPSE = page("eclipse");

  private static final Properties PAGES = new Properties();

  static {
    try (InputStream in = Platform.getBundle(BUNDLE).getEntry("pages.properties").openStream()) {
      PAGES.load(in);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static ManualTopic of(Code code) {
    return new ManualTopic("The finding " + code.id(), "codes.html#" + code.id());
  }

  /** The page that {@code pages.properties} names for a key. */
  static Optional<ManualTopic> about(String key) {
    return Optional.ofNullable(PAGES.getProperty(key)).map(ManualTopic::page);
  }

  private static ManualTopic page(String name) {
    return new ManualTopic("Ruleproof's manual", name + ".html");
  }

  @Override
  public String getHref() {
    return "/" + BUNDLE + "/docs/" + place;
  }

  @Override
  public String getLabel() {
    return label;
  }

  @Override
  public IHelpResource[] getRelatedTopics() {
    return new IHelpResource[] {this};
  }

  @Override
  public @Nullable String getText() {
    return null;
  }
}
