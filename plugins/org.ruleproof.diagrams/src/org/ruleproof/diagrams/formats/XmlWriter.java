package org.ruleproof.diagrams.formats;

import java.io.StringWriter;
import java.util.function.UnaryOperator;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;

/**
 * Writes SVG, PNML or HTML with StAX. It takes no markup, so users' text stays text. Attributes are
 * given as a name and its value in turn.
 */
public final class XmlWriter {
  static final String DECLARATION = "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n";

  private interface Event {
    void write() throws XMLStreamException;
  }

  private final StringWriter written = new StringWriter();
  private final XMLStreamWriter out;
  private final UnaryOperator<String> spelling;

  XmlWriter() {
    this(UnaryOperator.identity());
  }

  /** A writer that passes all text through {@code spelling} first. */
  public XmlWriter(UnaryOperator<String> spelling) {
    this.spelling = spelling;
    try {
      out = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(written);
    } catch (XMLStreamException impossible) {
      throw new IllegalStateException(impossible);
    }
  }

  public XmlWriter open(String tag, String... attributes) {
    return write(() -> out.writeStartElement(tag)).attributes(attributes);
  }

  /** An element that has no end tag. */
  public XmlWriter empty(String tag, String... attributes) {
    return write(() -> out.writeEmptyElement(tag)).attributes(attributes);
  }

  /** An element that holds only text. */
  public XmlWriter element(String tag, String text, String... attributes) {
    return open(tag, attributes).text(text).close();
  }

  /** Adds to those of the element just begun. */
  XmlWriter attributes(String... attributes) {
    return write(
        () -> {
          for (int i = 0; i < attributes.length; i += 2) {
            out.writeAttribute(attributes[i], allowed(attributes[i + 1]));
          }
        });
  }

  public XmlWriter text(String text) {
    return write(() -> out.writeCharacters(allowed(spelling.apply(text))));
  }

  public XmlWriter close() {
    return write(out::writeEndElement);
  }

  public XmlWriter line() {
    return text("\n");
  }

  /** Closes what is still open, and gives all that was written. */
  public String finish() {
    write(out::writeEndDocument).line().write(out::flush);
    return written.toString();
  }

  private XmlWriter write(Event event) {
    try {
      event.write();
      return this;
    } catch (XMLStreamException misuse) {
      throw new IllegalStateException(misuse);
    }
  }

  /** StAX would write even the characters that XML 1.0 does not have. */
  static String allowed(String text) {
    StringBuilder kept = new StringBuilder(text.length());
    for (int i = 0, c; i < text.length(); i += Character.charCount(c)) {
      c = text.codePointAt(i);
      boolean legal =
          c == '\n'
              || c == '\t'
              || (c >= 0x20 && c < 0xD800)
              || (c >= 0xE000 && c < 0xFFFE)
              || c > 0xFFFF;
      kept.appendCodePoint(legal ? c : 0xFFFD);
    }
    return kept.toString();
  }
}
