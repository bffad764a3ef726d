package org.ruleproof.cli;

import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** The commands by name. Only the one that is used is loaded, since start-up counts. */
final class Commands {
  static final List<String> NAMES =
      List.of(
          "check", "status", "run", "solve", "diff", "cases", "graph", "import", "format", "lsp");

  static final String HELP =
      """
      Usage: ruleproof COMMAND [OPTIONS] FILE

      Proves and runs rules: .rules files, UVL feature models and XLSForms.

      Commands:
        check    Find what is wrong, and which rules are to blame
        status   List the items that are always, never or freely selected
        run      Fill a form, compute a package, or run a program, associons or a data flow
        solve    Run a package backwards, from results to inputs
        diff     Tell whether two versions mean the same
        cases    Make test cases for a form
        graph    Draw a block
        import   Print a feature model or an XLSForm as .rules text
        format   Lay out rule files
        lsp      Serve an editor, on standard input and output
        ide      Open an Eclipse workbench (from a checkout)

      `ruleproof COMMAND --help` lists a command's options; `ruleproof --version` gives the version.
      """;

  private Commands() {}

  static Subcommand named(String name) {
    if (!NAMES.contains(name)) {
      throw Stop.unknown("command", name, NAMES);
    }
    return create(name, "Command", Subcommand.class)
        .orElseThrow(() -> Stop.usage("this build has no command `" + name + "`"));
  }

  /** An instance of the class of this package that is named after a word. */
  static <T> Optional<T> create(String word, String suffix, Class<T> type) {
    String name = Character.toUpperCase(word.charAt(0)) + word.substring(1) + suffix;
    try {
      Class<?> found = Class.forName(Commands.class.getPackageName() + "." + name);
      return Optional.of(type.cast(found.getDeclaredConstructor().newInstance()));
    } catch (ClassNotFoundException absent) {
      return Optional.empty();
    } catch (ReflectiveOperationException broken) {
      throw new LinkageError(name, broken);
    }
  }

  static String version() {
    return Objects.toString(Commands.class.getPackage().getImplementationVersion(), "unreleased");
  }
}
