package org.ruleproof.ide.workbook;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ruleproof.core.findings.Code;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.core.findings.Source.Cell;
import org.ruleproof.core.limits.Budget;
import org.ruleproof.ide.presentation.Outline;
import org.ruleproof.io.workbook.SheetLayout.RowGroup;
import org.ruleproof.io.workbook.WorkbookFile;
import org.ruleproof.testing.Uncached;
import org.ruleproof.testing.Workbooks;
import org.ruleproof.workspace.Workspace;

class WorkbookGridTest {
  private static final String FORM =
      """
      # Notes
      what | who
      Ask about the AGE | me
      # survey
      A title
      type | name | label::fr | hint | label::en | | relevant | disabled
      select_one one | ok | Bon | | Good
      begin group | home
      begin repeat | people
      integer | age | | | Age of ${ok}, ${nobody}
      end repeat | | | | | | | yes
      text | why | | | | | ${ok} = 'never' and ${age} > 1
      end repeat
      end group
      note | bye | | | | | ${gone} = 1
      # choices
      list_name | name | label
      other | x | X
      one | yes | Yes
      one | no | No
      # settings
      default_language
      en
      # empty
      """;

  @TempDir Path folder;

  @Test
  void bothFormatsHaveEverySheetInOrder() throws IOException {
    for (byte[] content : List.of(Workbooks.xlsx(FORM), Workbooks.xls(FORM))) {
      WorkbookGrid grid = grid(content);

      assertThat(grid.sheets())
          .map(SheetGrid::name)
          .containsExactly("Notes", "survey", "choices", "settings", "empty");
      assertThat(grid.sheets().get(0).text(2, 2)).isEqualTo("me");
      assertThat(grid.sheets().get(4).cell(5, 5)).isEqualTo(new Cell("empty", 1, 1, ""));
      assertThat(grid.home()).isEqualTo(new Cell("survey", 2, 1, "type"));
    }
  }

  @Test
  void theRulesComeBeforeTheTranslations() throws IOException {
    assertThat(survey(FORM).columns())
        .map(SheetGrid::letters)
        .containsExactly("A", "B", "E", "G", "C", "D", "H");
    assertThat(Stream.of(26, 27, 702, 703).map(SheetGrid::letters))
        .containsExactly("Z", "AA", "ZZ", "AAA");
  }

  @Test
  void theCaptionsLeaveRoomForARuleAndNoRoomIsWasted() throws IOException {
    SheetGrid survey = survey(FORM);

    assertThat(survey.widths(600, column -> 500)).startsWith(100, 150, 100, 225);
    assertThat(survey.widths(600, column -> column == 7 ? 500 : 50))
        .containsExactly(50, 50, 50, 300, 50, 50, 50);
    assertThat(survey.widths(600, column -> 50)).containsOnly(50);
  }

  @Test
  void aGroupRunsToItsEndOrElseToTheLastRow() throws IOException {
    SheetGrid survey = survey(FORM);

    assertThat(survey.groupsAround(9))
        .containsExactly(new RowGroup(4, 10, 0, false), new RowGroup(5, 9, 1, true));
    assertThat(survey.groupsAround(11)).isEmpty();
    assertThat(survey(FORM.replace("end group", "")).groupsAround(11))
        .containsExactly(new RowGroup(4, 11, 0, false));
  }

  @Test
  void theOutlineNestsTheRows() throws IOException {
    List<Outline> top = grid(Workbooks.xlsx(FORM)).outline();

    assertThat(top).map(Outline::name).containsExactly("ok", "home", "bye");
    Outline people = top.get(1).children().get(0);
    assertThat(people.detail()).isEqualTo(" (repeats)");
    assertThat(people.children()).map(each -> each.place().line()).containsExactly(6, 8);
  }

  @Test
  void namesLeadToTheirRowsAndLists() throws IOException {
    WorkbookGrid grid = grid(Workbooks.xlsx(FORM));
    SheetGrid survey = grid.sheets().get(1);

    assertThat(references(grid, survey.cell(8, 7)))
        .containsExactly("2 ok: survey B3", "22 age: survey B6");
    assertThat(references(grid, survey.cell(6, 5))).containsExactly("9 ok: survey B3");
    assertThat(references(grid, survey.cell(3, 1))).containsExactly("11 one: choices A3");
    assertThat(references(grid, survey.cell(3, 2))).isEmpty();
  }

  @Test
  void textIsFoundInEverySheetRoundAndRound() throws IOException {
    WorkbookGrid grid = grid(Workbooks.xlsx(FORM));

    List<Cell> found = grid.find("aGe");

    assertThat(found)
        .map(WorkbookGridTest::brief)
        .containsExactly("Notes A2", "survey B6", "survey E6", "survey G8", "settings A1");
    assertThat(grid.next(found, grid.home(), 0)).isEqualTo(1);
    assertThat(grid.next(found, grid.home(), -1)).isZero();
    assertThat(grid.next(found, found.get(4), 0)).isEqualTo(4);
    assertThat(grid.next(found, found.get(4), 1)).isZero();
    assertThat(grid.next(found, found.get(0), -1)).isEqualTo(4);
  }

  @Test
  void findingsAreOnTheirCellsAndCiteCells() throws IOException {
    WorkbookGrid grid = grid(Workbooks.xlsx(FORM));
    CellFindings findings = new CellFindings(grid, Uncached.findings(grid.file().document()));
    Cell why = grid.sheets().get(1).cell(8, 7);

    assertThat(findings.at(why)).map(Finding::code).contains(Code.NEVER_SELECTED);
    assertThat(findings.inRow("survey", 11)).map(Finding::code).startsWith(Code.UNKNOWN_NAME);
    assertThat(findings.inSheet("choices")).isEmpty();
    assertThat(findings.citedBy(why)).map(WorkbookGridTest::brief).contains("survey A3");
    assertThat(findings.next(why, 1).map(WorkbookGridTest::brief)).contains("survey G11");
    assertThat(new CellFindings(grid, List.of()).next(why, 1)).isEmpty();
  }

  @Test
  void damageToASheetWithoutRulesLeavesTheForm() throws IOException {
    Path file = Files.write(folder.resolve("zip.xlsx"), Workbooks.xlsx(FORM));
    try (FileSystem zip = FileSystems.newFileSystem(file)) {
      Files.writeString(zip.getPath("xl/worksheets/sheet1.xml"), "<worksheet><sheetData>");
    }

    WorkbookGrid grid = grid(Files.readAllBytes(file));

    assertThat(grid.sheets().get(0).layout().trouble()).contains("damaged");
    assertThat(grid.sheets().get(1).text(3, 2)).isEqualTo("ok");
  }

  private WorkbookGrid grid(byte[] content) throws IOException {
    Path file = Files.write(folder.resolve("form.xlsx"), content);
    return new WorkbookGrid((WorkbookFile) Workspace.STANDARD.load(file), Budget.STANDARD);
  }

  private SheetGrid survey(String text) throws IOException {
    return grid(Workbooks.xlsx(text)).sheets().get(1);
  }

  private static Stream<String> references(WorkbookGrid grid, Cell cell) {
    return grid.references(cell).stream()
        .map(each -> each.name().start() + " " + each.name().text() + ": " + brief(each.target()));
  }

  private static String brief(Cell cell) {
    return cell.sheet() + " " + SheetGrid.letters(cell.column()) + cell.row();
  }
}
