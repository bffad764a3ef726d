package org.ruleproof.io.csv;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackInputStream;
import java.io.Reader;
import java.io.SequenceInputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;

/** Turns the bytes of a file into text without being told the encoding, in one pass. */
public final class Decoding {
  private static final int SIGNATURE = 4;

  private Decoding() {}

  /** The text of the stream, less its byte order mark. */
  public static Reader open(InputStream raw) throws IOException {
    PushbackInputStream in = new PushbackInputStream(raw, SIGNATURE);
    byte[] head = in.readNBytes(SIGNATURE);
    String start = new String(head, StandardCharsets.ISO_8859_1);
    if (start.equals("PK\3\4") || start.equals("\320\317\021\340")) {
      throw new IOException("this is a workbook, not CSV; save the sheet as CSV");
    }
    int mark = start.startsWith("\357\273\277") ? 3 : 0;
    in.unread(head, mark, head.length - mark);
    if (start.startsWith("\377\376") || start.startsWith("\376\377")) {
      return new InputStreamReader(in, StandardCharsets.UTF_16);
    }
    if (head.length == SIGNATURE && head[1] == 0 && head[3] == 0) {
      return new InputStreamReader(in, StandardCharsets.UTF_16LE);
    }
    if (head.length == SIGNATURE && head[0] == 0 && head[2] == 0) {
      return new InputStreamReader(in, StandardCharsets.UTF_16BE);
    }
    // The line break keeps a last Windows-1252 letter from looking like an unfinished sequence.
    InputStream end = new ByteArrayInputStream(new byte[] {'\n'});
    return new InputStreamReader(new SequenceInputStream(in, end), new Utf8OrWindows());
  }

  /** UTF-8, in which a byte that fits no sequence is Windows-1252. Such text hardly ever fits. */
  private static final class Utf8OrWindows extends CharsetDecoder {
    private static final Charset WINDOWS = Charset.forName("windows-1252");

    private final CharsetDecoder utf8 = StandardCharsets.UTF_8.newDecoder();

    Utf8OrWindows() {
      super(StandardCharsets.UTF_8, 1, 1);
    }

    @Override
    protected CoderResult decodeLoop(ByteBuffer in, CharBuffer out) {
      CoderResult result = utf8.decode(in, out, false);
      while (result.isError() && out.hasRemaining()) {
        out.put(new String(new byte[] {in.get()}, WINDOWS));
        result = utf8.decode(in, out, false);
      }
      return result.isError() ? CoderResult.OVERFLOW : result;
    }
  }
}
