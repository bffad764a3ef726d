package org.ruleproof.testing;

import java.util.List;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Makes small edits to a text, some harmless and some not. It does not know which are which. */
public final class Edits {
  private final List<String[]> rewrites;

  /** Each line is a pattern, {@code ==>} and its replacement, in which {@code ~} is a space. */
  public Edits(String lines) {
    rewrites = lines.lines().map(line -> line.replace('~', ' ').split("\\s?==>\\s?", -1)).toList();
  }

  /** How many times the usual number of seeds to try: {@code -Dseeds=50} for a long run. */
  public static int seeds(int usual) {
    return usual * Integer.getInteger("seeds", 1);
  }

  /** One edit, or now and then two, each at a random place where its pattern fits. */
  public String apply(String text, long seed) {
    Random random = new Random(seed * 0x9E3779B97F4A7C15L);
    String once = once(text, random);
    return random.nextInt(4) == 0 ? once(once, random) : once;
  }

  private String once(String text, Random random) {
    while (true) {
      String[] rewrite = rewrites.get(random.nextInt(rewrites.size()));
      Pattern pattern = Pattern.compile(rewrite[0]);
      long places = pattern.matcher(text).results().count();
      if (places > 0) {
        Matcher matcher = pattern.matcher(text);
        for (long skip = random.nextLong(places); skip >= 0; skip--) {
          matcher.find();
        }
        StringBuilder edited = new StringBuilder();
        matcher.appendReplacement(edited, rewrite[1].replace("\\n", "\n"));
        return matcher.appendTail(edited).toString();
      }
    }
  }
}
