package org.ruleproof.core.equations.analysis;

import java.util.ArrayList;
import java.util.List;
import org.ruleproof.core.blocks.CheckOptions;
import org.ruleproof.core.equations.EquationPackage;
import org.ruleproof.core.findings.Code;
import org.ruleproof.core.findings.Finding;

/**
 * The findings of a package that take a run or a solver.
 *
 * @param builtOn whether other blocks build on it, and so may call its functions in other ways
 */
public record PackageChecks(boolean builtOn) implements EquationPackage.Analysis {
  @Override
  public List<Finding> findings(EquationPackage rules, CheckOptions options) {
    List<Finding> found = new ArrayList<>(ExampleCheck.of(rules, options));
    try (PackageAnalysis inquiry = new PackageAnalysis(rules, options)) {
      List<Finding> unmet = new RequiresCheck(inquiry).findings();
      unmet.stream().map(inquiry::placed).forEach(found::add);
      if (unmet.stream().noneMatch(finding -> finding.code() == Code.INCONSISTENT)) {
        EnsuresCheck.findings(inquiry).stream().map(inquiry::placed).forEach(found::add);
        found.addAll(new FaultCheck(inquiry).findings());
        new TableCheck(inquiry, options.java(), builtOn)
            .findings().stream().map(inquiry::placed).forEach(found::add);
        found.addAll(RecursionCheck.findings(inquiry));
        found.addAll(new BranchCheck(inquiry, builtOn).findings());
      }
    }
    return found;
  }
}
