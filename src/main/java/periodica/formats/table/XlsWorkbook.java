package periodica.formats.table;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.poi.hssf.record.BOFRecord;
import org.apache.poi.hssf.record.BoolErrRecord;
import org.apache.poi.hssf.record.BoundSheetRecord;
import org.apache.poi.hssf.record.CellValueRecordInterface;
import org.apache.poi.hssf.record.ContinueRecord;
import org.apache.poi.hssf.record.DateWindow1904Record;
import org.apache.poi.hssf.record.EOFRecord;
import org.apache.poi.hssf.record.ExtendedFormatRecord;
import org.apache.poi.hssf.record.FilePassRecord;
import org.apache.poi.hssf.record.FontRecord;
import org.apache.poi.hssf.record.FormatRecord;
import org.apache.poi.hssf.record.FormulaRecord;
import org.apache.poi.hssf.record.LabelRecord;
import org.apache.poi.hssf.record.LabelSSTRecord;
import org.apache.poi.hssf.record.MergeCellsRecord;
import org.apache.poi.hssf.record.MulRKRecord;
import org.apache.poi.hssf.record.NumberRecord;
import org.apache.poi.hssf.record.RKRecord;
import org.apache.poi.hssf.record.RecordFactory;
import org.apache.poi.hssf.record.RecordInputStream;
import org.apache.poi.hssf.record.RowRecord;
import org.apache.poi.hssf.record.SSTRecord;
import org.apache.poi.hssf.record.StringRecord;
import org.apache.poi.hssf.record.common.UnicodeString;
import org.apache.poi.poifs.filesystem.DirectoryNode;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.apache.poi.poifs.storage.BATBlock;
import org.apache.poi.poifs.storage.HeaderBlock;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.ss.util.CellRangeAddress;
import org.jspecify.annotations.Nullable;
import periodica.core.Budget;
import periodica.core.Refusal;
import periodica.formats.Upload;

/**
 * A binary workbook of Excel 97 to 2003 (BIFF8). POI parses only the records that say something of cells, one at a time,
 * so that no drawing can spoil a file and no count in it is taken on trust.
 */
final class XlsWorkbook {
    private static final short RICH_LABEL = 0xD6;

    /** The numbering of fonts skips this index. */
    private static final int UNUSED_FONT = 4;

    /** One sector of the allocation table covers up to 4 MB, and a writer may leave a few empty. */
    private static final long MOST_UNUSED_BYTES = 32 << 20;

    private final Upload upload;
    private final StoredSheet.Builder book;
    private final List<BoundSheetRecord> sheets = new ArrayList<>();
    private final List<Cell> strings = new ArrayList<>();
    private final Map<Integer, CellFormat> formats = new HashMap<>();
    private final List<ExtendedFormatRecord> styles = new ArrayList<>();
    private final BitSet struckFonts = new BitSet();
    private final BitSet hiddenRows = new BitSet();
    private int fonts;
    private LocalDate dayZero = CellFormat.DAY_ZERO;

    /** The text that a formula gave is in a record after it. */
    private @Nullable FormulaRecord lastFormula;

    private XlsWorkbook(Upload upload) {
        this.upload = upload;
        this.book = new StoredSheet.Builder(upload, "xls");
    }

    static List<Sheet> sheets(Upload upload) {
        try {
            return new XlsWorkbook(upload).open();
        } catch (Refusal refusal) {
            throw refusal;
        } catch (IOException | RuntimeException e) {
            // POI reports damage with many kinds of exception. A computation that was ended must stay so.
            Budget.checkpoint();
            throw FileFormats.damaged(upload, "an Excel workbook (.xls)");
        }
    }

    private List<Sheet> open() throws IOException {
        // POI allocates as much as the header says that the file can hold.
        long declared = BATBlock.calculateMaximumSize(new HeaderBlock(upload.stream()));
        if (declared > upload.bytes().length + MOST_UNUSED_BYTES) {
            throw new IOException("The header does not fit the file.");
        }
        book.claim(Math.max(0, declared) + upload.bytes().length);
        byte[] records;
        try (POIFSFileSystem container = new POIFSFileSystem(upload.stream())) {
            DirectoryNode root = container.getRoot();
            if (root.hasEntryCaseInsensitive("EncryptedPackage")) {
                throw FileFormats.refusal(upload, FileFormats.ENCRYPTED);
            }
            if (!root.hasEntryCaseInsensitive("Workbook") && root.hasEntryCaseInsensitive("Book")) {
                throw FileFormats.refusal(upload, FileFormats.TOO_OLD);
            }
            records = root.createDocumentInputStream(root.getEntryCaseInsensitive("Workbook"))
                    .readNBytes(upload.bytes().length);
        }
        readSection(records, 0);
        for (BoundSheetRecord sheet : List.copyOf(sheets)) {
            book.startSheet(sheet.getSheetname());
            if (sheet.isHidden() || sheet.isVeryHidden()) {
                book.hideSheet();
            }
            hiddenRows.clear();
            readSection(records, sheet.getPositionOfBof());
        }
        return book.sheets();
    }

    /** Reads the workbook's own records, or those of a sheet. A chart has numbers too, in a section of its own. */
    private void readSection(byte[] records, int start) throws IOException {
        RecordInputStream in = new RecordInputStream(new ByteArrayInputStream(records, start, records.length - start));
        next(in);
        BOFRecord section = new BOFRecord(in);
        if (in.getSid() != BOFRecord.sid) {
            throw new IOException("A section has no start.");
        }
        if (start == 0 && section.getVersion() != BOFRecord.VERSION) {
            throw FileFormats.refusal(upload, FileFormats.TOO_OLD);
        }
        for (int depth = 1; depth > 0; ) {
            in.readRemainder();
            next(in);
            depth += in.getSid() == BOFRecord.sid ? 1 : in.getSid() == EOFRecord.sid ? -1 : 0;
            if (start == 0) {
                readOfWorkbook(in);
            } else if (depth == 1 && section.getType() == BOFRecord.TYPE_WORKSHEET) {
                readOfSheet(in);
            }
        }
    }

    private static void next(RecordInputStream in) throws IOException {
        Budget.checkpoint();
        if (!in.hasNextRecord()) {
            throw new IOException("A section has no end.");
        }
        in.nextRecord();
    }

    private void readOfWorkbook(RecordInputStream in) {
        book.claim(StoredSheet.Builder.BYTES_PER_ENTRY + 2L * in.remaining());
        switch (in.getSid()) {
            case FilePassRecord.sid -> throw FileFormats.refusal(upload, FileFormats.ENCRYPTED);
            case BoundSheetRecord.sid -> sheets.add(new BoundSheetRecord(in));
            case DateWindow1904Record.sid ->
                dayZero = in.readShort() == 1 ? CellFormat.DAY_ZERO_1904 : CellFormat.DAY_ZERO;
            case ExtendedFormatRecord.sid -> styles.add(new ExtendedFormatRecord(in));
            case FontRecord.sid -> {
                fonts += fonts == UNUSED_FONT ? 1 : 0;
                struckFonts.set(fonts++, new FontRecord(in).isStruckout());
            }
            case FormatRecord.sid -> {
                FormatRecord format = new FormatRecord(in);
                formats.put(format.getIndexCode(), CellFormat.of(format.getFormatString()));
            }
            case SSTRecord.sid -> {
                in.readInt();
                for (int left = in.readInt(); left > 0 && hasMoreStrings(in); left--) {
                    String text = new UnicodeString(in).getString();
                    book.claim(StoredSheet.Builder.BYTES_PER_ENTRY + 2L * text.length());
                    strings.add(Cell.of(text));
                }
            }
            default -> {}
        }
    }

    private static boolean hasMoreStrings(RecordInputStream in) {
        return in.remaining() > 0 || (in.hasNextRecord() && in.getNextSid() == ContinueRecord.sid);
    }

    private void readOfSheet(RecordInputStream in) {
        switch (in.getSid()) {
            case RowRecord.sid -> {
                RowRecord row = new RowRecord(in);
                hiddenRows.set(row.getRowNumber(), row.getZeroHeight());
            }
            case NumberRecord.sid -> put(new NumberRecord(in));
            case RKRecord.sid -> put(RecordFactory.convertToNumberRecord(new RKRecord(in)));
            case MulRKRecord.sid ->
                List.of(RecordFactory.convertRKRecords(new MulRKRecord(in))).forEach(this::put);
            case LabelSSTRecord.sid -> {
                LabelSSTRecord label = new LabelSSTRecord(in);
                put(label, strings.get(label.getSSTIndex()));
            }
            case LabelRecord.sid, RICH_LABEL -> {
                LabelRecord label = new LabelRecord(in);
                put(label, Cell.of(label.getValue()));
            }
            case BoolErrRecord.sid -> {
                BoolErrRecord flag = new BoolErrRecord(in);
                put(
                        flag,
                        flag.isError()
                                ? error(flag.getErrorValue())
                                : Cell.of(Boolean.toString(flag.getBooleanValue())));
            }
            case FormulaRecord.sid -> {
                lastFormula = new FormulaRecord(in);
                put(lastFormula, valueOf(lastFormula));
            }
            case StringRecord.sid -> {
                if (lastFormula != null) {
                    put(lastFormula, Cell.of(new StringRecord(in).getString()));
                }
            }
            case MergeCellsRecord.sid -> {
                for (int left = in.readUShort(); left > 0; left--) {
                    CellRangeAddress range = new CellRangeAddress(in);
                    book.merge(range.getFirstRow() + 1L, range.getFirstColumn(), range.getLastRow() + 1L);
                }
            }
            default -> {}
        }
    }

    private Cell valueOf(FormulaRecord formula) {
        return switch (formula.getCachedResultType()) {
            case NUMERIC -> number(formula, formula.getValue());
            case BOOLEAN -> Cell.of(Boolean.toString(formula.getCachedBooleanValue()));
            case ERROR -> error(formula.getCachedErrorValue());
            default -> Cell.Typed.EMPTY;
        };
    }

    private static Cell error(int code) {
        return CellFormat.error(
                FormulaError.isValidCode(code) ? FormulaError.forInt(code).getString() : "#" + code);
    }

    private Cell number(CellValueRecordInterface place, double value) {
        int style = Short.toUnsignedInt(place.getXFIndex());
        int format = style < styles.size() ? styles.get(style).getFormatIndex() : 0;
        return formats.computeIfAbsent(format, CellFormat::builtIn).cell(value, dayZero);
    }

    private void put(NumberRecord number) {
        put(number, number(number, number.getValue()));
    }

    private void put(CellValueRecordInterface place, Cell cell) {
        int style = Short.toUnsignedInt(place.getXFIndex());
        boolean struck = style < styles.size()
                && struckFonts.get(Short.toUnsignedInt(styles.get(style).getFontIndex()));
        book.put(
                place.getRow() + 1L,
                Short.toUnsignedInt(place.getColumn()),
                cell,
                struck || hiddenRows.get(place.getRow()));
    }
}
