package org.ruleproof.io.rows;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardOpenOption.DELETE_ON_CLOSE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.util.stream.Stream;

/** Keeps notes in a temporary file, for a report that begins with how many rows there are. */
public final class NoteSpool implements Closeable {
  private final FileChannel file;
  private final DataOutputStream out;
  private long count;

  public NoteSpool() throws IOException {
    file = FileChannel.open(Files.createTempFile("ruleproof", null), READ, WRITE, DELETE_ON_CLOSE);
    out = new DataOutputStream(new BufferedOutputStream(Channels.newOutputStream(file)));
  }

  public void add(RowNote note) {
    try {
      out.writeLong(note.line());
      out.writeByte(note.kind().ordinal());
      write(note.subject());
      write(note.message());
      count++;
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  /** Reads them back as they are needed, from the first. None may be added after that. */
  public Stream<RowNote> notes() {
    try {
      out.flush();
      DataInputStream in =
          new DataInputStream(new BufferedInputStream(Channels.newInputStream(file.position(0))));
      return Stream.generate(() -> next(in)).limit(count);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  private static RowNote next(DataInputStream in) {
    try {
      return new RowNote(in.readLong(), RowNote.Kind.values()[in.readByte()], text(in), text(in));
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  private void write(String text) throws IOException {
    byte[] bytes = text.getBytes(UTF_8);
    out.writeInt(bytes.length);
    out.write(bytes);
  }

  private static String text(DataInputStream in) throws IOException {
    return new String(in.readNBytes(in.readInt()), UTF_8);
  }

  @Override
  public void close() throws IOException {
    file.close();
  }
}
