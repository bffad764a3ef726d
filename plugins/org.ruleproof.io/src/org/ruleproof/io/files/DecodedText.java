package org.ruleproof.io.files;

import java.nio.charset.Charset;
import java.util.Optional;
import org.ruleproof.core.findings.Code;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.core.findings.Source;

/**
 * The text of a file, and how it was saved.
 *
 * @param marked whether it began with a byte order mark, which is no part of the text
 * @param firstFault the offset in the text of the first thing that did not decode, or -1
 */
public record DecodedText(String text, Charset charset, boolean marked, int firstFault) {
  /** What is wrong with the encoding, if anything, as a finding in the source of this text. */
  public Optional<Finding> problem(Source source) {
    if (firstFault < 0) {
      return Optional.empty();
    }
    String message =
        "the file's encoding is not %s; name it with `--encoding`, or save it as UTF-8"
            .formatted(charset);
    return Optional.of(
        Finding.of(Code.SYNTAX, source.span(firstFault, firstFault + 1), "", message));
  }

  /** What to write before the text to save it as it was. */
  public String mark() {
    return marked ? TextDecoder.BYTE_ORDER_MARK : "";
  }
}
