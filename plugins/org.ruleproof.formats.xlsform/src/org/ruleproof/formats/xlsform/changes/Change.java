package org.ruleproof.formats.xlsform.changes;

import java.util.List;
import java.util.Map;
import org.ruleproof.core.findings.Cause;
import org.ruleproof.core.forms.comparing.Difference;
import org.ruleproof.core.values.Value;
import org.ruleproof.formats.xlsform.checks.Wording;
import org.ruleproof.formats.xlsform.survey.Row;

/**
 * One way in which a row now behaves differently.
 *
 * @param row in the new version; in the old one, if it is gone
 * @param example answers that show it
 * @param cells its own cells that bear on it and were changed, old and new
 * @param certain false if it rests on the two versions having different unknown values
 */
record Change(
    Row row, String claim, Map<String, Value> example, List<Cause> cells, boolean certain) {

  Difference.Example asExample() {
    String hedge = certain ? "" : ", unless what is not modelled in it rules that out";
    String remark = "Row " + row.place().line() + ": " + Wording.named(row) + " " + claim + hedge;
    return new Difference.Example(example, remark, cells);
  }
}
