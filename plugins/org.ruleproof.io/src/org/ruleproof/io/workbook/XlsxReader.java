package org.ruleproof.io.workbook;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import javax.xml.parsers.ParserConfigurationException;
import org.apache.poi.openxml4j.exceptions.OpenXML4JException;
import org.apache.poi.openxml4j.opc.OPCPackage;
import org.apache.poi.util.XMLHelper;
import org.apache.poi.xssf.eventusermodel.XSSFReader;
import org.ruleproof.core.limits.Budget;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.XMLReader;

/** Reads an {@code .xlsx} file with POI's event API. */
final class XlsxReader {
  private XlsxReader() {}

  static Workbook read(byte[] bytes, Predicate<String> wanted, Budget budget)
      throws IOException, SAXException, OpenXML4JException {
    try (BoundedZip zip = new BoundedZip(bytes, budget)) {
      zip.checkDeclaredSize();
      if (zip.getEntry("xl/workbook.bin") != null || zip.getEntry("xl/workbook.xml") == null) {
        throw new BadWorkbook(
            "the file is a zip archive but not an .xlsx workbook (it may be .ods, .xlsb or"
                + " .numbers); save it as .xlsx");
      }
      return read(new XSSFReader(OPCPackage.open(zip), true), wanted);
    }
  }

  private static Workbook read(XSSFReader parts, Predicate<String> wanted)
      throws IOException, SAXException, OpenXML4JException {
    List<String> strings = new ArrayList<>();
    try (InputStream shared = parts.getSharedStringsData()) {
      if (shared != null) {
        parse(shared, CellHandler.ofSharedStrings(strings));
      }
    }
    List<String> names = new ArrayList<>();
    List<Sheet> sheets = new ArrayList<>();
    for (XSSFReader.SheetIterator each = parts.getSheetIterator(); each.hasNext(); ) {
      try (InputStream data = each.next()) {
        names.add(each.getSheetName());
        if (wanted.test(each.getSheetName())) {
          SheetBuilder sheet = new SheetBuilder(each.getSheetName());
          parse(data, new CellHandler(strings, sheet));
          sheets.add(sheet.build());
        }
      }
    }
    return new Workbook(names, sheets);
  }

  private static void parse(InputStream xml, CellHandler handler) throws IOException, SAXException {
    try {
      XMLReader reader = XMLHelper.newXMLReader();
      reader.setContentHandler(handler);
      reader.setErrorHandler(handler);
      reader.parse(new InputSource(xml));
    } catch (ParserConfigurationException noParser) {
      throw new SAXException(noParser);
    }
  }
}
