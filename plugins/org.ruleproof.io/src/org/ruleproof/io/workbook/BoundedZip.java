package org.ruleproof.io.workbook;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.apache.poi.openxml4j.util.ZipFileZipEntrySource;
import org.ruleproof.core.limits.Budget;
import org.ruleproof.core.limits.Limit;

/**
 * A zip file that unpacks no more than the budget allows. POI's own guard against zip bombs is one
 * setting for the whole process, so it could not follow a limit that the user raises.
 */
final class BoundedZip extends ZipFileZipEntrySource {
  private final Budget budget;
  private long unpacked;

  BoundedZip(byte[] bytes, Budget budget) throws IOException {
    super(ZipFile.builder().setSeekableByteChannel(new SeekableInMemoryByteChannel(bytes)).get());
    this.budget = budget;
  }

  /** Refuses at once what the directory admits to. It may lie, so reading counts as well. */
  void checkDeclaredSize() {
    long declared = 0;
    for (ZipArchiveEntry entry : Collections.list(getEntries())) {
      budget.require(Limit.WORKBOOK_SIZE, entry.getSize());
      declared += Math.max(0, entry.getSize());
      budget.require(Limit.WORKBOOK_SIZE, declared);
    }
  }

  @Override
  public InputStream getInputStream(ZipArchiveEntry entry) throws IOException {
    return new FilterInputStream(super.getInputStream(entry)) {
      @Override
      public int read() throws IOException {
        count(1);
        return in.read();
      }

      @Override
      public int read(byte[] buffer, int offset, int length) throws IOException {
        int read = in.read(buffer, offset, length);
        count(Math.max(0, read));
        return read;
      }
    };
  }

  private void count(int bytes) {
    unpacked += bytes;
    budget.require(Limit.WORKBOOK_SIZE, unpacked);
    budget.check();
  }
}
