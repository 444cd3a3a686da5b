package org.mdp.workbook.internal;

import com.fasterxml.aalto.stax.InputFactoryImpl;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.mdp.solver.internal.log.table.RowSource;
import org.mdp.solver.text.InvalidFileException;

/**
 * Unpacks a workbook once without keeping it, and refuses what would fill the heap. The sizes that
 * an archive declares may be wrong, and the library that reads it afterwards has no limits.
 */
final class ArchiveCheck {
  private static final long MOST_BYTES = 2048L << 20;
  private static final int MOST_PARTS = 10_000;
  private static final int MOST_COLUMNS = 16_384;

  /** No tag or text takes more bytes than this, if a row's characters are within their limit. */
  private static final int LONGEST_TOKEN = 8 * RowSource.LONGEST_ROW;

  /** About what Java needs to keep a text or a style, beside its characters. */
  private static final int BYTES_PER_ITEM = 64;

  private static final Set<String> KEPT_ITEMS = Set.of("si", "xf", "sheet");
  private static final Pattern ADDRESS = Pattern.compile("[A-Z]{1,3}\\d{1,7}");

  private final String file;
  private final long heapBudget = Runtime.getRuntime().maxMemory() / 4;
  private final XMLInputFactory factory = new InputFactoryImpl();
  private long bytes;
  private long bytesInToken;
  private long keptBytes;
  private long sharedTexts;
  private long highestTextUsed = -1;
  private boolean hasWorkbook;
  private boolean hasStyles;

  private ArchiveCheck(String file) {
    this.file = file;
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
  }

  static ArchiveCheck of(Path path) throws IOException {
    ArchiveCheck check = new ArchiveCheck(path.toString());
    try (ZipFile zip = new ZipFile(path.toFile(), StandardCharsets.ISO_8859_1)) {
      if (zip.size() > MOST_PARTS) {
        throw check.tooLarge("a workbook may have 10,000 parts");
      }
      for (ZipEntry entry : Collections.list(zip.entries())) {
        try (InputStream part = zip.getInputStream(entry)) {
          check.read(part);
        }
      }
    }
    if (!check.hasWorkbook) {
      throw new InvalidFileException(
          check.file,
          "this file is a zip archive or a document, but no .xlsx workbook; unpack it, or save the sheet as .xlsx or CSV");
    }
    if (check.highestTextUsed >= check.sharedTexts) {
      throw XlsxOpener.damaged(check.file, 0);
    }
    return check;
  }

  boolean hasStyles() {
    return hasStyles;
  }

  private void read(InputStream part) {
    bytesInToken = 0;
    String root = "";
    try {
      XMLStreamReader xml = factory.createXMLStreamReader(new Counted(part));
      while (xml.hasNext() && root.isEmpty()) {
        root = xml.next() == XMLStreamConstants.START_ELEMENT ? xml.getLocalName() : "";
      }
      hasWorkbook |= root.equals("workbook");
      hasStyles |= root.equals("styleSheet");
      if (root.equals("worksheet")) {
        readSheet(xml);
      } else if (root.matches("sst|styleSheet|workbook|Types|Relationships")) {
        readKeptPart(xml);
      }
    } catch (XMLStreamException e) {
      // A part with no root is a picture or the like, which is never read.
      if (!root.isEmpty()) {
        throw XlsxOpener.damaged(file, 0);
      }
    }
  }

  private void readSheet(XMLStreamReader xml) throws XMLStreamException {
    long rowStart = bytes;
    int cells = 0;
    boolean shared = false;
    while (xml.hasNext()) {
      bytesInToken = 0;
      if (xml.next() == XMLStreamConstants.START_ELEMENT) {
        switch (xml.getLocalName()) {
          case "row" -> {
            rowStart = bytes;
            cells = 0;
          }
          case "c" -> {
            String address = xml.getAttributeValue(null, "r");
            if (++cells > MOST_COLUMNS
                || (address != null && !ADDRESS.matcher(address).matches())) {
              throw XlsxOpener.damaged(file, 0);
            }
            shared = "s".equals(xml.getAttributeValue(null, "t"));
          }
          case "v" -> {
            String index = shared ? xml.getElementText() : "";
            highestTextUsed =
                Math.max(highestTextUsed, index.isEmpty() ? -1 : Long.parseLong(index));
          }
          default -> {}
        }
      } else if (xml.isEndElement() && xml.getLocalName().equals("sheetData")) {
        return;
      }
      if (bytes - rowStart > 2L * LONGEST_TOKEN) {
        throw rowTooLong();
      }
    }
  }

  /** The library keeps the shared texts, the styles and the lists of parts whole. */
  private void readKeptPart(XMLStreamReader xml) throws XMLStreamException {
    while (xml.hasNext()) {
      bytesInToken = 0;
      long before = bytes;
      if (xml.next() == XMLStreamConstants.START_ELEMENT
          && KEPT_ITEMS.contains(xml.getLocalName())) {
        sharedTexts += xml.getLocalName().equals("si") ? 1 : 0;
        keptBytes += BYTES_PER_ITEM;
      }
      keptBytes += bytes - before;
      if (keptBytes > heapBudget) {
        throw tooLarge(
            "this workbook's texts need more than a quarter of Java's heap; give it more, as with JAVA_OPTS=-Xmx8g, or save the sheet as CSV");
      }
    }
  }

  private InvalidFileException rowTooLong() {
    return tooLarge("a row of this workbook has over 250,000 characters");
  }

  private InvalidFileException tooLarge(String reason) {
    return InvalidFileException.tooLarge(file, 0, reason);
  }

  private final class Counted extends FilterInputStream {
    Counted(InputStream part) {
      super(part);
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
      int count = super.read(buffer, offset, length);
      bytes += Math.max(0, count);
      bytesInToken += Math.max(0, count);
      if (bytesInToken > LONGEST_TOKEN) {
        throw rowTooLong();
      }
      if (bytes > MOST_BYTES) {
        throw tooLarge("a workbook may unpack to 2,048 MB; save the sheet alone, or as CSV");
      }
      return count;
    }
  }
}
