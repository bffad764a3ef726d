package org.ruleproof.io.files;

import static java.nio.file.StandardOpenOption.DELETE_ON_CLOSE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * A file that any threads can read from its start, as often as they like. A pipe gives each byte
 * once, so as much of it as has been read is kept in a temporary file.
 */
public final class RereadableFile implements Closeable {
  private final Path file;
  private final @Nullable Spool spool;

  public RereadableFile(Path file) throws IOException {
    this.file = file;
    spool = Files.isRegularFile(file) ? null : new Spool(Files.newInputStream(file));
  }

  public boolean isPipe() {
    return spool != null;
  }

  public InputStream open() throws IOException {
    return spool == null ? Files.newInputStream(file) : spool.new Cursor();
  }

  @Override
  public void close() throws IOException {
    if (spool != null) {
      spool.close();
    }
  }

  private static final class Spool {
    private final InputStream pipe;
    private final FileChannel kept;

    Spool(InputStream pipe) throws IOException {
      this.pipe = pipe;
      try {
        Path temporary = Files.createTempFile("ruleproof", null);
        kept = FileChannel.open(temporary, READ, WRITE, DELETE_ON_CLOSE);
      } catch (IOException failure) {
        pipe.close();
        throw new IOException("a pipe needs a temporary file: " + FileTrouble.describe(failure));
      }
    }

    synchronized int readAt(long position, byte[] into, int offset, int length) throws IOException {
      if (position < kept.position()) {
        return kept.read(ByteBuffer.wrap(into, offset, length), position);
      }
      int count = pipe.read(into, offset, length);
      ByteBuffer fresh = ByteBuffer.wrap(into, offset, Math.max(count, 0));
      while (fresh.hasRemaining()) {
        kept.write(fresh);
      }
      return count;
    }

    void close() throws IOException {
      try (kept) {
        pipe.close();
      }
    }

    final class Cursor extends InputStream {
      private long position;

      @Override
      public int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : Byte.toUnsignedInt(one[0]);
      }

      @Override
      public int read(byte[] into, int offset, int length) throws IOException {
        int count = readAt(position, into, offset, length);
        position += Math.max(count, 0);
        return count;
      }
    }
  }
}
