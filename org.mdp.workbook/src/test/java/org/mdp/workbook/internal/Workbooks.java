package org.mdp.workbook.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Writes the parts of a workbook as a spreadsheet does, so that a test can change any of them. */
final class Workbooks {
  /** The styles, by their numbers. */
  static final int DATE_AND_TIME = 1;

  static final int ELAPSED = 2;
  static final int DATE = 3;
  static final int CLOCK = 4;
  static final int MINUTES = 5;
  static final int MONEY = 6;

  final Map<String, String> parts = new LinkedHashMap<>();

  private final StringBuilder sheets = new StringBuilder();
  private final StringBuilder links = new StringBuilder();
  private final StringBuilder texts = new StringBuilder();
  private int sheetCount;
  private int textCount;

  Workbooks() {
    String type = "application/vnd.openxmlformats-officedocument.spreadsheetml.";
    parts.put(
        "[Content_Types].xml",
        "<Types><Override PartName='/xl/sharedStrings.xml' ContentType='"
            + type
            + "sharedStrings+xml'/>"
            + "<Override PartName='/xl/styles.xml' ContentType='"
            + type
            + "styles+xml'/></Types>");
    parts.put(
        "xl/styles.xml",
        """
        <styleSheet><numFmts><numFmt numFmtId='164' formatCode='[$-F800]dddd\\,\\ mmmm\\ dd\\,\\ yyyy'/>
        <numFmt numFmtId='165' formatCode='0" min"'/><numFmt numFmtId='166' formatCode='#,##0.00\\ [$€-407]'/></numFmts>
        <cellXfs><xf numFmtId='0'/><xf numFmtId='22'/><xf numFmtId='46'/><xf numFmtId='164'/>
        <xf numFmtId='18'/><xf numFmtId='165'/><xf numFmtId='166'/></cellXfs></styleSheet>""");
  }

  /** Rows of cells between commas. A number is stored as one, with the style that follows an @. */
  Workbooks sheet(String name, String... rows) {
    StringBuilder xml = new StringBuilder("<worksheet><sheetData>");
    for (int row = 1; row <= rows.length; row++) {
      if (rows[row - 1].isEmpty()) {
        continue;
      }
      xml.append("<row r='" + row + "'>");
      char column = 'A';
      for (String cell : rows[row - 1].split(",", -1)) {
        xml.append("<c r='" + column++ + row + "'" + content(cell) + "</c>");
      }
      xml.append("</row>");
    }
    int id = ++sheetCount;
    parts.put("xl/sheet" + id + ".xml", xml + "</sheetData></worksheet>");
    sheets.append("<sheet name='" + name + "' r:id='r" + id + "'/>");
    links.append("<Relationship Id='r" + id + "' Target='sheet" + id + ".xml'/>");
    parts.put("xl/sharedStrings.xml", "<sst>" + texts + "</sst>");
    parts.put("xl/_rels/workbook.xml.rels", "<Relationships>" + links + "</Relationships>");
    parts.put(
        "xl/workbook.xml",
        "<workbook xmlns:r='http://schemas.openxmlformats.org/officeDocument/2006/relationships'><workbookPr/><sheets>"
            + sheets
            + "</sheets></workbook>");
    return this;
  }

  Workbooks replace(String part, String text, String other) {
    parts.put(part, parts.get(part).replace(text, other));
    return this;
  }

  Path write(Path folder) throws IOException {
    Path file = folder.resolve("log.xlsx");
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
      for (Map.Entry<String, String> part : parts.entrySet()) {
        zip.putNextEntry(new ZipEntry(part.getKey()));
        zip.write(part.getValue().getBytes(UTF_8));
      }
    }
    return file;
  }

  private String content(String cell) {
    if (cell.isEmpty()) {
      return ">";
    } else if (cell.startsWith("<")) {
      return ">" + cell;
    } else if (cell.matches("-?[\\d.]+(@\\d)?")) {
      String[] number = (cell + "@0").split("@", -1);
      return " s='" + number[1] + "'><v>" + number[0] + "</v>";
    }
    texts.append("<si><t>" + cell + "</t></si>");
    return " t='s'><v>" + textCount++ + "</v>";
  }
}
