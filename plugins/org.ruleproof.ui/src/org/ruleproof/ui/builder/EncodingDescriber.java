package org.ruleproof.ui.builder;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.file.Path;
import org.eclipse.core.runtime.QualifiedName;
import org.eclipse.core.runtime.content.IContentDescription;
import org.eclipse.core.runtime.content.ITextContentDescriber;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.limits.Budget;
import org.ruleproof.core.limits.LimitExceeded;
import org.ruleproof.io.files.DecodedText;
import org.ruleproof.io.files.FileAccess;
import org.ruleproof.io.files.TextDecoder;

/** Has an editor decode a file as the builder does, where no encoding is set for it. */
public final class EncodingDescriber implements ITextContentDescriber {
  @Override
  public int describe(InputStream content, @Nullable IContentDescription description)
      throws IOException {
    if (description == null) {
      return INDETERMINATE;
    }
    DecodedText decoded;
    try {
      byte[] bytes = FileAccess.readAll(new BufferedInputStream(content), Budget.STANDARD);
      decoded = TextDecoder.STANDARD.decode(Path.of(""), bytes);
    } catch (LimitExceeded tooLarge) {
      return INDETERMINATE;
    }
    if (decoded.marked()) {
      // Eclipse compares these by identity.
      description.setProperty(
          IContentDescription.BYTE_ORDER_MARK,
          switch (decoded.charset().name()) {
            case "UTF-16LE" -> IContentDescription.BOM_UTF_16LE;
            case "UTF-16BE" -> IContentDescription.BOM_UTF_16BE;
            default -> IContentDescription.BOM_UTF_8;
          });
    } else {
      description.setProperty(
          IContentDescription.CHARSET,
          (decoded.firstFault() < 0 ? decoded.charset() : TextDecoder.FALLBACK).name());
    }
    return INDETERMINATE;
  }

  @Override
  public int describe(Reader content, @Nullable IContentDescription description) {
    return INDETERMINATE;
  }

  @Override
  public QualifiedName[] getSupportedOptions() {
    return new QualifiedName[] {IContentDescription.CHARSET, IContentDescription.BYTE_ORDER_MARK};
  }
}
