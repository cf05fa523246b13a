package periodica.formats.table;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.io.FilenameUtils;
import periodica.core.InvalidInputException;
import periodica.formats.Upload;

/**
 * The parts of an XLSX file (ECMA-376, part 1, section 18). The strict and the transitional form share their
 * local names. The streaming libraries show no merged cells and read no strict files.
 */
final class XlsxWorkbook {
    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

    private final Upload upload;
    private final Map<String, byte[]> parts;
    private final List<String> strings = new ArrayList<>();
    private final List<CellFormat> styles = new ArrayList<>();
    private final BitSet struckStyles = new BitSet();
    private LocalDate dayZero = CellFormat.DAY_ZERO;

    private record Relationship(String type, String part) {}

    private XlsxWorkbook(Upload upload, Map<String, byte[]> parts) {
        this.parts = parts;
        this.upload = upload;
    }

    static List<Sheet> sheets(Upload upload, Map<String, byte[]> parts) {
        return new XlsxWorkbook(upload, parts).open();
    }

    Upload upload() {
        return upload;
    }

    String string(int index) {
        if (index < 0 || index >= strings.size()) {
            throw damaged();
        }
        return strings.get(index);
    }

    CellFormat style(int index) {
        return index >= 0 && index < styles.size() ? styles.get(index) : CellFormat.GENERAL;
    }

    boolean isStruck(int style) {
        return struckStyles.get(style);
    }

    LocalDate dayZero() {
        return dayZero;
    }

    byte[] part(String name) {
        byte[] bytes = parts.get(name);
        if (bytes == null) {
            throw damaged();
        }
        return bytes;
    }

    void walk(String part, Xml.Visitor visitor) {
        Xml.walk(part(part), this::damaged, visitor);
    }

    /** Reads a string item to its end: its runs of text, without their phonetic guides. */
    static String richText(XMLStreamReader xml) throws XMLStreamException {
        String item = xml.getLocalName();
        StringBuilder text = new StringBuilder();
        boolean phonetic = false;
        while (!(xml.next() == XMLStreamConstants.END_ELEMENT
                && xml.getLocalName().equals(item))) {
            if (xml.hasName() && xml.getLocalName().equals("rPh")) {
                phonetic = xml.isStartElement();
            } else if (xml.isStartElement() && xml.getLocalName().equals("t") && !phonetic) {
                text.append(xml.getElementText());
            }
        }
        return text.indexOf("_x") < 0
                ? text.toString()
                : ESCAPE.matcher(text)
                        .replaceAll(code ->
                                Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16))));
    }

    InvalidInputException damaged() {
        return FileFormats.damaged(upload, "an XLSX workbook");
    }

    private List<Sheet> open() {
        String workbook = ofType(relationships(""), "officeDocument").orElseThrow(this::damaged);
        Map<String, Relationship> related = relationships(workbook);
        ofType(related, "sharedStrings").ifPresent(part -> forEach(part, "si", xml -> strings.add(richText(xml))));
        ofType(related, "styles").ifPresent(this::readStyles);
        forEach(workbook, "workbookPr", xml -> {
            if (Xml.isSet(xml, "date1904")) {
                dayZero = CellFormat.DAY_ZERO_1904;
            }
            return false;
        });
        List<Sheet> sheets = new ArrayList<>();
        forEach(workbook, "sheet", xml -> {
            Relationship sheet = related.get(Xml.attribute(xml, "id"));
            if (sheet == null) {
                throw damaged();
            }
            boolean visible = Set.of("", "visible").contains(Xml.attribute(xml, "state"));
            return sheets.add(new XlsxSheet(this, sheet.part(), Xml.attribute(xml, "name"), visible));
        });
        return sheets;
    }

    /** Returns the parts that a part refers to, by their ids. The package itself has the empty name. */
    private Map<String, Relationship> relationships(String part) {
        String folder = part.substring(0, part.lastIndexOf('/') + 1);
        Map<String, Relationship> found = new HashMap<>();
        forEach(folder + "_rels/" + part.substring(folder.length()) + ".rels", "Relationship", xml -> {
            String target = Xml.attribute(xml, "Target");
            String path = FilenameUtils.normalize(target.startsWith("/") ? target.substring(1) : folder + target, true);
            found.put(
                    Xml.attribute(xml, "Id"),
                    new Relationship(Xml.attribute(xml, "Type"), path == null ? target : path));
            return true;
        });
        return found;
    }

    private Optional<String> ofType(Map<String, Relationship> related, String type) {
        return related.values().stream()
                .filter(each -> each.type().endsWith("/" + type) && parts.containsKey(each.part()))
                .map(Relationship::part)
                .findAny();
    }

    /** Stops after the cells' styles. The formats that follow, with ids that may be the same, are conditional ones. */
    private void readStyles(String part) {
        Map<Integer, CellFormat> formats = new HashMap<>();
        Set<Integer> struckFonts = new HashSet<>();
        int[] font = {-1};
        walk(part, xml -> {
            if (xml.getLocalName().equals("font")) {
                font[0]++;
            } else if (xml.getLocalName().equals("strike")
                    && !Set.of("0", "false").contains(Xml.attribute(xml, "val"))) {
                struckFonts.add(font[0]);
            } else if (xml.getLocalName().equals("numFmt")) {
                formats.put(Xml.whole(Xml.attribute(xml, "numFmtId")), CellFormat.of(Xml.attribute(xml, "formatCode")));
            } else if (xml.getLocalName().equals("cellXfs")) {
                while (!(xml.next() == XMLStreamConstants.END_ELEMENT
                        && xml.getLocalName().equals("cellXfs"))) {
                    if (xml.isStartElement() && xml.getLocalName().equals("xf")) {
                        struckStyles.set(styles.size(), struckFonts.contains(Xml.whole(Xml.attribute(xml, "fontId"))));
                        styles.add(formats.computeIfAbsent(
                                Xml.whole(Xml.attribute(xml, "numFmtId")), CellFormat::builtIn));
                    }
                }
                return false;
            }
            return true;
        });
    }

    private void forEach(String part, String element, Xml.Visitor visitor) {
        walk(part, xml -> !xml.getLocalName().equals(element) || visitor.visit(xml));
    }
}
