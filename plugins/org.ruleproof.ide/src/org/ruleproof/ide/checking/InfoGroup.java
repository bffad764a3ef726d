package org.ruleproof.ide.checking;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.util.LinkedHashMap;
import java.util.List;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.core.findings.Severity;
import org.ruleproof.reports.TerminalText;

/** The infos of one code in one file, where they are too many for a list of problems. */
public record InfoGroup(Finding first, int size) {
  private static final int MOST_LISTED = 5;

  /** The groups among the findings of a file. */
  public static List<InfoGroup> in(List<Finding> findings) {
    return findings.stream()
        .filter(finding -> finding.severity() == Severity.INFO)
        .collect(groupingBy(Finding::code, LinkedHashMap::new, toList()))
        .values()
        .stream()
        .filter(infos -> infos.size() > MOST_LISTED)
        .map(infos -> new InfoGroup(infos.get(0), infos.size()))
        .toList();
  }

  public boolean holds(Finding finding) {
    return finding.severity() == Severity.INFO && finding.code() == first.code();
  }

  public String message() {
    return TerminalText.count(size, "`" + first.code().id() + "` info")
        + ", each marked in the editor";
  }
}
