package org.ruleproof.reports.html;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ruleproof.core.findings.Source;
import org.ruleproof.core.findings.Span;
import org.ruleproof.testing.Checkout;
import org.ruleproof.testing.Cli;
import org.ruleproof.testing.Workbooks;

class HtmlReportTest {
  private static final String HOSTILE = "<script>alert(1)</script>";

  @Test
  void onePageHoldsEveryKindOfFile(@TempDir Path folder) throws IOException {
    Files.writeString(
        folder.resolve("car.uvl"),
        "features\n  Car\n    optional\n      Roof\nconstraints\n  !Roof\n");
    Cli.Result result =
        Cli.in(folder)
            .run(
                "check",
                "--format",
                "html",
                "car.uvl",
                Checkout.example("hidden-conflict.rules"),
                Checkout.example("household-survey.xlsx"));
    assertThat(result.exit()).isZero();
    assertThat(result.out())
        .startsWith("<!DOCTYPE html>")
        .contains("<code>D</code> can never be selected", "exclude A if E selected;", "<svg")
        .contains("<code>Roof</code>")
        .contains("Sheet survey, row 11, column D (relevant)", "<mark>'No'</mark>", "Why not?")
        .contains(">at_school</text>", ">11: relevant: at_school")
        .doesNotContain("<script", "src=", "<link");
    Matcher link = Pattern.compile("href=\"(.*?)\"").matcher(result.out());
    assertThat(link.results().map(each -> each.group(1)))
        .isNotEmpty()
        .allMatch(target -> result.out().contains("id=\"" + target.substring(1) + "\""));
  }

  @Test
  void anExcerptIsNotCutInsideACharacter() {
    Span place = Source.of("f.rules", "😀😀x😀😀😀😀").span(4, 11);
    assertThat(Markup.excerpt(place, 3, Markup.writer()).finish())
        .isEqualTo("😀😀<mark>x😀</mark>😀…\n");
    assertThat(Markup.excerpt(place, 2, Markup.writer()).finish())
        .isEqualTo("…😀<mark>x</mark>😀…\n");
  }

  @Test
  void escapingKeepsLinesAndSpellsOutControls() {
    assertThat(Markup.writer().element("p", "<a&>\r\n\r\n\n\r\t\u001b\ud800", "id", "\"<").finish())
        .isEqualTo("<p id=\"&quot;&lt;\">&lt;a&amp;&gt;\n\n\n\n  \\u001b\ufffd</p>\n");
  }

  /** HTML reads no entities inside a style element, so an escaped selector would not match. */
  @Test
  void theStyleSheetNeedsNoEscaping() throws IOException {
    StringWriter page = new StringWriter();
    HtmlReport.write(List.of(), List.of(), page);
    assertThat(page.toString()).contains("@media print").doesNotContain("&");
  }

  @Test
  void cellTextStaysText(@TempDir Path folder) throws IOException {
    String workbook =
        """
        # survey
        type | name | label | relevant | constraint | required | @
        select_one l | q | @
        text | @ | @ | ${q} = '@' and ${q} = '@x'
        select_one l | r | @ | ${q} = '@' | . = '@' and . != '@' | yes
        # choices
        list_name | name
        l | @
        l | b
        # settings
        form_title
        @
        """;
    Files.write(folder.resolve("form.xlsx"), Workbooks.xlsx(workbook.replace("@", HOSTILE)));
    assertThat(Cli.in(folder).run("check", "form.xlsx", "--format", "html").out())
        .contains("&lt;script&gt;alert(1)&lt;/script&gt;", "dead-end", "never-selected")
        .doesNotContain("<script");
  }
}
