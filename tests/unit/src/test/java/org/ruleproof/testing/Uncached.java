package org.ruleproof.testing;

import java.util.ArrayList;
import java.util.List;
import org.ruleproof.core.blocks.CheckOptions;
import org.ruleproof.core.blocks.Document;
import org.ruleproof.core.findings.Finding;

/** Asks the blocks themselves, past the validator and the checker's cache. */
public final class Uncached {
  private Uncached() {}

  public static List<Finding> findings(Document document) {
    List<Finding> found = new ArrayList<>(document.basicFindings());
    document.parts().forEach(part -> found.addAll(part.deepFindings(CheckOptions.STANDARD)));
    return document.presentable(found);
  }
}
