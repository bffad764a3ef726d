package org.ruleproof.cli.options;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ruleproof.cli.invocation.CommandFailure;
import org.ruleproof.cli.invocation.Invocation;
import org.ruleproof.core.blocks.Block;
import org.ruleproof.core.blocks.Document;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.core.forms.FormBlock;
import picocli.CommandLine.Option;

/** {@code --block NAME}, and the way from a file to the one block that a command works on. */
public final class BlockOption {
  @Option(names = "--block", paramLabel = "NAME", description = "The block, if a file has several.")
  private @Nullable String name;

  /**
   * Reads the file and picks its block, of one of the kinds if any are given. Stops the command if
   * the block has no meaning.
   */
  public Block load(Path file, Invocation call, String... kinds) throws IOException {
    return load(call.read(file), call, kinds);
  }

  /** The same for two kinds, where a lone block of the first needs no name beside the others. */
  Block loadPreferring(Path file, Invocation call, String first, String second) throws IOException {
    Document document = call.read(file);
    return matching(document).stream().filter(part -> fits(part, first)).count() == 1
        ? load(document, call, first)
        : load(document, call, first, second);
  }

  Block load(Document document, Invocation call, String... kinds) {
    Document.Part part = pickPart(document, kinds);
    stopOn(document, part.blockers());
    if (part.block() instanceof FormBlock form) {
      mention(document.presentable(form.passedOver()), call);
    }
    return requireNonNull(part.block());
  }

  private static void mention(List<Finding> errors, Invocation call) {
    if (!errors.isEmpty()) {
      call.tell(errors.get(0).place() + ": " + errors.get(0).message());
      call.tell(
          "ruleproof: going on with an unknown value for each error ("
              + errors.size()
              + " in all); `check` lists them");
    }
  }

  /** The part to work on. It has a block, though that may have errors such as a cycle. */
  public Document.Part pickPart(Document document, String... kinds) {
    stopOn(document, document.problems());
    requireAmong(names(document.parts()));
    List<Document.Part> parts = matching(document);
    // A block that could not be read may be the one that was meant.
    stopOn(document, problemsOfUnread(parts));
    List<Document.Part> fitting = parts.stream().filter(part -> fits(part, kinds)).toList();
    String file = document.source().file();
    if (fitting.isEmpty()) {
      String wanted = kinds.length == 0 ? "block" : String.join(" or ", kinds);
      throw CommandFailure.usage(
          name == null ? file + " holds no " + wanted : "`" + name + "` is no " + wanted);
    }
    if (fitting.size() > 1) {
      String names = String.join(", ", names(fitting));
      throw CommandFailure.usage(file + " holds several blocks; pick one with --block: " + names);
    }
    return fitting.get(0);
  }

  /** The block that is named, or else all. */
  public List<Document.Part> matching(Document document) {
    return document.parts().stream()
        .filter(part -> name == null || part.name().equals(name))
        .toList();
  }

  /** Stops the command if a block is named that is none of these. */
  public void requireAmong(Collection<String> known) {
    if (name != null && !known.contains(name)) {
      throw CommandFailure.unknown("block", name, known);
    }
  }

  private static List<Finding> problemsOfUnread(List<Document.Part> parts) {
    return parts.stream()
        .filter(part -> part.block() == null)
        .flatMap(part -> part.problems().stream())
        .toList();
  }

  private static boolean fits(Document.Part part, String... kinds) {
    Block block = part.block();
    return block != null && (kinds.length == 0 || List.of(kinds).contains(block.kind()));
  }

  private static List<String> names(List<Document.Part> parts) {
    return parts.stream().map(Document.Part::name).toList();
  }

  private static void stopOn(Document document, List<Finding> findings) {
    List<Finding> blockers =
        findings.stream().filter(finding -> finding.code().stopsCommands()).toList();
    if (!blockers.isEmpty()) {
      throw CommandFailure.because(document.presentable(blockers));
    }
  }
}
