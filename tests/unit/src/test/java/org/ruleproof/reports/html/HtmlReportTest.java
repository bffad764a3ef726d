package org.ruleproof.reports.html;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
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
        .doesNotContain("<script", "src=", "<link");
    Matcher link = Pattern.compile("href=\"(.*?)\"").matcher(result.out());
    assertThat(link.results().map(each -> each.group(1)))
        .isNotEmpty()
        .allMatch(target -> result.out().contains("id=\"" + target.substring(1) + "\""));
  }

  @Test
  void anExcerptIsNotCutInsideACharacter() {
    Span place = Source.of("f.rules", "😀😀x😀😀😀😀").span(4, 11);
    assertThat(Markup.excerpt(place, 3)).isEqualTo("😀😀<mark>x😀</mark>😀…");
    assertThat(Markup.excerpt(place, 2)).isEqualTo("…😀<mark>x</mark>😀…");
  }

  @Test
  void escapingKeepsLinesAndSpellsOutControls() {
    assertThat(Markup.escape("<a b=\"&\">\r\n\r\n\n\r\t\u001b"))
        .isEqualTo("&lt;a b=&quot;&amp;&quot;&gt;\n\n\n\n  \\u001b");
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
