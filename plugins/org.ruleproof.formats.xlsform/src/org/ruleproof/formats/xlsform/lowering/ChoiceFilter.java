package org.ruleproof.formats.xlsform.lowering;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ruleproof.core.expr.Expr;
import org.ruleproof.core.forms.model.Guards;
import org.ruleproof.formats.xlsform.survey.CellFormula;
import org.ruleproof.formats.xlsform.survey.ChoiceList;
import org.ruleproof.formats.xlsform.survey.SurveyColumn;
import org.ruleproof.formats.xlsform.survey.SurveyRow;
import org.ruleproof.formats.xlsform.survey.Target;
import org.ruleproof.formats.xlsform.translation.XPathContext;
import org.ruleproof.formats.xlsform.xpath.Infix;
import org.ruleproof.formats.xlsform.xpath.XPath;

/** What a {@code choice_filter} makes of each choice of its question. */
final class ChoiceFilter {
  private final Fields fields;
  private final SurveyRow row;
  private final CellFormula filter;

  /** The choices of one district, say, all make the same of the filter. */
  private final Map<String, Expr> known = new HashMap<>();

  ChoiceFilter(Fields fields, SurveyRow row, CellFormula filter) {
    this.fields = fields;
    this.row = row;
    this.filter = filter;
  }

  /** When a choice, with these rows in the sheet, is offered. */
  Expr offers(List<ChoiceList.Entry> entries) {
    return Guards.or(entries.stream().map(this::offers).toList());
  }

  private Expr offers(ChoiceList.Entry entry) {
    XPathContext scope = scope(entry);
    XPath syntax = filter.syntax();
    return known.computeIfAbsent(
        syntax == null ? scope.key() : scope.key(syntax),
        key -> fields.translate(filter, scope).truth());
  }

  /** Whether parts of the filter that read no answer remove the choice, which is then meant. */
  boolean retires(List<ChoiceList.Entry> entries) {
    XPath syntax = filter.syntax();
    return syntax != null && entries.stream().allMatch(entry -> retires(syntax, scope(entry)));
  }

  private boolean retires(XPath part, XPathContext scope) {
    if (part instanceof XPath.Operation operation && operation.is(Infix.AND)) {
      return part.parts().stream().anyMatch(each -> retires(each, scope));
    } else if (part instanceof XPath.Operation operation && operation.is(Infix.OR)) {
      return part.parts().stream().allMatch(each -> retires(each, scope));
    } else if (part instanceof XPath.Invocation call && call.is("if", 3)) {
      return retires(part.parts().get(1), scope) && retires(part.parts().get(2), scope);
    }
    return part.descendants().stream()
            .noneMatch(each -> scope.resolve(each) instanceof Target.Field)
        && Guards.isFalse(fields.translate(part, scope).truth());
  }

  private XPathContext scope(ChoiceList.Entry entry) {
    return new XPathContext(
        fields.scope(row, SurveyColumn.CHOICE_FILTER).names(),
        row,
        SurveyColumn.CHOICE_FILTER,
        entry);
  }
}
