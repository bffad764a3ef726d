package org.ruleproof.releng;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * Gives the functions of Z3's Linux libraries names that no other Z3 has. In Eclipse, GTK loads
 * Mesa, and with it LLVM and the system's Z3, to which the linker would otherwise bind our calls.
 */
final class SymbolRenamer {
  /** These two have one GNU hash, so the tables by which symbols are found stay true. */
  private static final ByteBuffer OLD = ByteBuffer.wrap("Z3_".getBytes(StandardCharsets.US_ASCII));

  private static final byte[] NEW = "YT_".getBytes(StandardCharsets.US_ASCII);

  private static final int DYNAMIC_SYMBOLS = 11;
  private static final int SECTION_BYTES = 64;
  private static final int SYMBOL_BYTES = 24;

  private SymbolRenamer() {}

  /** Rewrites the libraries in a folder, which are 64-bit little-endian ELF files. */
  public static void main(String[] arguments) throws IOException {
    try (DirectoryStream<Path> libraries =
        Files.newDirectoryStream(Path.of(arguments[0]), "*.so")) {
      for (Path library : libraries) {
        ByteBuffer elf =
            ByteBuffer.wrap(Files.readAllBytes(library)).order(ByteOrder.LITTLE_ENDIAN);
        int sections = (int) elf.getLong(0x28);
        for (int i = 0; i < elf.getShort(0x3c); i++) {
          int section = sections + i * SECTION_BYTES;
          if (elf.getInt(section + 4) == DYNAMIC_SYMBOLS) {
            rename(elf, section, sections + elf.getInt(section + 0x28) * SECTION_BYTES);
          }
        }
        Files.write(library, elf.array());
      }
    }
  }

  /** The two offsets are those of the headers of the symbol table and of its strings. */
  private static void rename(ByteBuffer elf, int symbols, int strings) {
    int first = (int) elf.getLong(symbols + 0x18);
    for (int at = first; at < first + elf.getLong(symbols + 0x20); at += SYMBOL_BYTES) {
      int name = (int) elf.getLong(strings + 0x18) + elf.getInt(at);
      if (elf.slice(name, NEW.length).equals(OLD)) {
        elf.put(name, NEW);
      }
    }
  }
}
