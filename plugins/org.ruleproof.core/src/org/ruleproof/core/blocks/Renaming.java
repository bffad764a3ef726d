package org.ruleproof.core.blocks;

import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ruleproof.core.findings.NearestName;
import org.ruleproof.core.values.BadValue;

/** What the names of an old version are in a new one. */
public final class Renaming {
  public static final Renaming NONE = new Renaming(Map.of());

  private final Map<String, String> renames;

  private Renaming(Map<String, String> renames) {
    this.renames = renames;
  }

  /**
   * Checks the renames against the names that the versions have. An option may be named without its
   * menu where that is unambiguous.
   *
   * @throws BadValue if a name is unknown, or two old names would become one
   */
  public static Renaming of(
      Map<String, String> renames, Collection<String> oldNames, Collection<String> newNames) {
    if (renames.isEmpty()) {
      return NONE;
    }
    Map<String, String> resolved = new HashMap<>();
    renames.forEach(
        (from, to) -> resolved.put(resolve(from, oldNames, "old"), resolve(to, newNames, "new")));
    Renaming renaming = new Renaming(resolved);
    Map<String, String> origins = new HashMap<>();
    for (String name : oldNames) {
      String rival = origins.put(renaming.apply(name), name);
      if (rival != null && !rival.equals(name)) {
        throw new BadValue(
            "cannot rename: `%s` and `%s` of the old version would both be `%s`"
                .formatted(rival, name, renaming.apply(name)));
      }
    }
    return renaming;
  }

  /** The options of a menu follow it. */
  public String apply(String name) {
    if (renames.isEmpty()) {
      return name;
    }
    for (int end = name.length(); end > 0; end = name.lastIndexOf('.', end - 1)) {
      String renamed = renames.get(name.substring(0, end));
      if (renamed != null) {
        return renamed + name.substring(end);
      }
    }
    return name;
  }

  /** An option's new name, without that of its menu. */
  public String ofOption(String menu, String option) {
    if (renames.isEmpty()) {
      return option;
    }
    String renamed = apply(menu + "." + option);
    String prefix = apply(menu) + ".";
    return renamed.startsWith(prefix) ? renamed.substring(prefix.length()) : renamed;
  }

  /** By old name, both in full. */
  public Map<String, String> renames() {
    return Collections.unmodifiableMap(renames);
  }

  private static String resolve(String name, Collection<String> known, String version) {
    if (known.contains(name)) {
      return name;
    }
    List<String> options = known.stream().filter(each -> each.endsWith("." + name)).toList();
    if (options.size() == 1) {
      return options.get(0);
    }
    String problem =
        options.isEmpty()
            ? "has no `%s`%s"
                .formatted(
                    name,
                    NearestName.among(name, known)
                        .map(nearest -> "; did you mean `" + nearest + "`?")
                        .orElse(""))
            : "has several `%s`; write it in full, as `%s`".formatted(name, options.get(0));
    throw new BadValue("cannot rename: the " + version + " version " + problem);
  }
}
