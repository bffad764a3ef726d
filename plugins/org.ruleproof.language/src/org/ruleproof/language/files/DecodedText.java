package org.ruleproof.language.files;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.ruleproof.core.findings.Code;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.core.findings.Source;

/**
 * The text of a rule file, and how it was saved.
 *
 * @param marked whether it began with a byte order mark, which is no part of the text
 * @param firstFault the offset in the text of the first thing that did not decode, or -1
 */
public record DecodedText(String text, Charset charset, boolean marked, int firstFault) {
  private static final String MARK = "\uFEFF";

  public static DecodedText of(byte[] bytes) {
    for (Charset charset : List.of(UTF_8, UTF_16LE, UTF_16BE)) {
      byte[] mark = MARK.getBytes(charset);
      if (Arrays.equals(bytes, 0, Math.min(mark.length, bytes.length), mark, 0, mark.length)) {
        return decode(bytes, mark.length, charset);
      }
    }
    return decode(bytes, 0, UTF_8);
  }

  private static DecodedText decode(byte[] bytes, int from, Charset charset) {
    String text = new String(bytes, from, bytes.length - from, charset);
    // NULs are valid UTF-8, but mean UTF-16 without its mark, or a file that is not text.
    int fault = text.indexOf('\0');
    if (text.indexOf('\uFFFD') >= 0) {
      CharBuffer good = CharBuffer.allocate(bytes.length);
      ByteBuffer in = ByteBuffer.wrap(bytes, from, bytes.length - from);
      fault = charset.newDecoder().decode(in, good, true).isError() ? good.position() : fault;
    }
    return new DecodedText(text, charset, from > 0, fault);
  }

  /** What is wrong with the encoding, if anything, as a finding in the source of this text. */
  public Optional<Finding> problem(Source source) {
    if (firstFault < 0) {
      return Optional.empty();
    }
    String message =
        "the file's encoding is neither UTF-8 nor UTF-16 with a byte order mark; save it as UTF-8";
    return Optional.of(
        Finding.of(Code.SYNTAX, source.span(firstFault, firstFault + 1), "", message));
  }

  /** What to write before the text to save it as it was. */
  public String mark() {
    return marked ? MARK : "";
  }
}
