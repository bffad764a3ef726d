package org.ruleproof.cli.options;

import java.io.IOException;
import java.nio.file.Path;
import org.ruleproof.cli.invocation.Invocation;
import org.ruleproof.core.blocks.Block;
import org.ruleproof.core.blocks.Document;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code FILE [--block NAME]}. */
public final class BlockFile {
  @Parameters(
      index = "0",
      paramLabel = "FILE",
      description = "A rule file, a feature model or an XLSForm.")
  private Path path = Path.of("");

  @Mixin private BlockOption block = new BlockOption();

  public Path path() {
    return path;
  }

  /** See {@link BlockOption#load}. */
  public Block load(Invocation call, String... kinds) throws IOException {
    return block.load(path, call, kinds);
  }

  /** The same, as if the file held this text. */
  public Block loadAs(String text, Invocation call) {
    return block.load(call.workspace().open(path, text).document(), call);
  }

  /** See {@link BlockOption#loadPreferring}. */
  public Block loadPreferring(Invocation call, String first, String second) throws IOException {
    return block.loadPreferring(path, call, first, second);
  }

  /** The block that is named, or else the one whose text has a line. */
  public Document.Part pickPartAt(Document document, int line) {
    return block.matching(document).stream()
        .filter(
            part ->
                part.block() != null
                    && part.extent().line() <= line
                    && line <= part.extent().source().lineAt(part.extent().end()))
        .findFirst()
        .orElseGet(() -> block.pickPart(document));
  }

  /** See {@link BlockOption#pickPart}. */
  public Document.Part pickPart(Document document, String... kinds) {
    return block.pickPart(document, kinds);
  }
}
