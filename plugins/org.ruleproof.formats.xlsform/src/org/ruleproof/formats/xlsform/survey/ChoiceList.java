package org.ruleproof.formats.xlsform.survey;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.ruleproof.core.findings.Source;
import org.ruleproof.formats.xlsform.xpath.TextNormalization;
import org.ruleproof.io.workbook.Sheet;

/**
 * A list of the {@code choices} sheet.
 *
 * @param entries by the value that is stored, in order; a name may have several rows
 */
public record ChoiceList(String name, Map<String, List<Entry>> entries) {

  /**
   * A row of the sheet.
   *
   * @param columns its cells, by heading in lower case, for a {@code choice_filter} to read
   */
  public record Entry(String name, String label, Map<String, String> columns) {}

  public Set<String> names() {
    return entries.keySet();
  }

  public List<Entry> rowsOf(String choice) {
    return entries.getOrDefault(choice, List.of());
  }

  /** Every list of a sheet, by name. Those in {@code withOther} gain the choice {@code other}. */
  static Map<String, ChoiceList> readAll(HeadedSheet choices, Set<String> withOther) {
    Map<String, Map<String, List<Entry>>> lists = new LinkedHashMap<>();
    for (Sheet.Line line : choices.body()) {
      Map<SurveyColumn, Source> cells = choices.cells(line);
      Source list = cells.get(SurveyColumn.LIST_NAME);
      Source name = cells.get(SurveyColumn.NAME);
      Source label = cells.get(SurveyColumn.LABEL);
      if (list != null && name != null) {
        Entry entry =
            new Entry(
                TextNormalization.clean(name.text()),
                label == null ? "" : Texts.oneLine(label.text()),
                choices.texts(line));
        lists
            .computeIfAbsent(list.text(), absent -> new LinkedHashMap<>())
            .computeIfAbsent(entry.name(), absent -> new ArrayList<>())
            .add(entry);
      }
    }
    Map<String, ChoiceList> read = new LinkedHashMap<>();
    lists.forEach(
        (name, entries) -> {
          if (withOther.contains(name)) {
            entries.putIfAbsent("other", List.of(new Entry("other", "Other", Map.of())));
          }
          read.put(name, new ChoiceList(name, Collections.unmodifiableMap(entries)));
        });
    return read;
  }
}
