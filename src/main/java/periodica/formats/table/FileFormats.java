package periodica.formats.table;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.jspecify.annotations.Nullable;
import periodica.core.Budget;
import periodica.core.CountedStream;
import periodica.core.Fault;
import periodica.core.InvalidInputException;
import periodica.core.TooLargeException;
import periodica.formats.Text;
import periodica.formats.Upload;

/** Tells a file's format from its content, whatever its name says. */
final class FileFormats {
    static final String TOO_OLD = "a workbook from before Excel 97";
    static final String ENCRYPTED = "a workbook that is protected by a password";

    /** Markup is told from so many first bytes. */
    private static final int START = 2000;

    /** An archive's parts, and the shared strings that are made of them. */
    private static final int BYTES_PER_UNPACKED_BYTE = 4;

    private static final Pattern WEB_PAGE =
            Pattern.compile("(?is)\\s*(<|MIME-Version:).*?(?<=<)(!doctype html|html|table|body|meta|style)[\\s>].*");
    private static final Pattern ROOT = Pattern.compile("<(?:\\w+:)?([A-Za-z][\\w-]*)");
    private static final Pattern CHARSET = Pattern.compile("(?i)<meta[^>]*charset=[\"']?(?!utf)(\\w[\\w-]*)");

    private FileFormats() {}

    static List<Sheet> sheets(Upload upload, @Nullable String encoding) {
        if (upload.startsWith('%', 'P', 'D', 'F', '-')) {
            throw refusal(upload, "a PDF document");
        }
        if (upload.isBareWorkbook()) {
            throw refusal(upload, TOO_OLD);
        }
        List<Sheet> sheets = upload.startsWith(0xD0, 0xCF, 0x11, 0xE0)
                ? XlsWorkbook.sheets(upload)
                : upload.startsWith('P', 'K', 3, 4)
                        ? ofArchive(upload)
                        : ofText(Text.of(upload, encoding), encoding == null);
        if (sheets.isEmpty()) {
            throw upload.invalid(Fault.ofFile("The workbook has no sheets."));
        }
        return sheets;
    }

    static InvalidInputException refusal(Upload upload, String format) {
        return upload.invalid(Fault.ofFile("The file cannot be read, because it is " + format
                + ". Open it in a spreadsheet program, and save it as an ordinary .xlsx or CSV file."));
    }

    static InvalidInputException damaged(Upload upload, String format) {
        return upload.invalid(
                Fault.ofFile("The file is not " + format + ", or it is damaged. Save it again as .xlsx or as CSV."));
    }

    private static List<Sheet> ofText(Text text, boolean mayBeGuessed) {
        String start = text.start(START).stripLeading();
        Matcher element = ROOT.matcher(start);
        String root = start.startsWith("<") && element.find() ? element.group(1) : "";
        if (root.equals("Workbook")) {
            return XmlWorkbook.sheets(text.upload());
        }
        if (start.startsWith("<?xml") && !root.matches("(?i)html|table")) {
            throw refusal(text.upload(), "an XML file other than an Excel 2003 XML spreadsheet");
        }
        if (!WEB_PAGE.matcher(start).matches()) {
            return Stream.concat(CsvSheet.all(text).stream(), FixedWidthSheet.of(text).stream())
                    .toList();
        }
        if (!start.startsWith("<")) {
            throw refusal(text.upload(), "a web page in a single file (MHTML)");
        }
        // The code page that a page declares is better than a guess.
        Matcher declared = CHARSET.matcher(start);
        boolean isGuessed = mayBeGuessed && !text.charset().name().startsWith("UTF");
        return HtmlPage.sheets(
                isGuessed && declared.find() && Charset.isSupported(declared.group(1))
                        ? Text.of(text.upload(), declared.group(1))
                        : text);
    }

    private static List<Sheet> ofArchive(Upload upload) {
        Map<String, byte[]> parts = unpack(upload);
        if (parts.containsKey("xl/workbook.bin")) {
            throw refusal(upload, "a binary workbook (.xlsb)");
        }
        if (parts.containsKey("encrypted-package")) {
            throw refusal(upload, ENCRYPTED);
        }
        byte[] content = parts.get("content.xml");
        return content != null ? OdsWorkbook.sheets(upload, content) : XlsxWorkbook.sheets(upload, parts);
    }

    /** Each part is measured first, since the sizes that an archive declares may be false. */
    private static Map<String, byte[]> unpack(Upload upload) {
        Map<String, byte[]> parts = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        long total = 0;
        try (ZipFile zip = ZipFile.builder().setByteArray(upload.bytes()).get()) {
            for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
                long size = CountedStream.limited(zip.getInputStream(entry), upload.sizeLimit())
                        .transferTo(OutputStream.nullOutputStream());
                total += size;
                if (total > upload.sizeLimit()) {
                    throw new TooLargeException(upload.sizeLimit());
                }
                Budget.need(BYTES_PER_UNPACKED_BYTE * total);
                parts.put(entry.getName(), zip.getInputStream(entry).readNBytes((int) size));
            }
        } catch (IOException | IllegalArgumentException e) {
            throw damaged(upload, "an XLSX or ODS workbook");
        }
        return parts;
    }
}
