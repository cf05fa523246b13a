package periodica.formats.table;

import java.util.List;
import org.jspecify.annotations.Nullable;
import periodica.core.Fault;
import periodica.core.Internal;
import periodica.core.Words;
import periodica.formats.Upload;
import periodica.formats.words.Vocabulary;

/** A file that should hold a table, with all that is needed to read it. */
@Internal
public final class TableFile {
    private final Upload upload;
    private final TableOptions options;
    private final Vocabulary vocabulary;
    private @Nullable List<Sheet> sheets;

    public TableFile(Upload upload, TableOptions options, Vocabulary vocabulary) {
        this.upload = upload;
        this.options = options;
        this.vocabulary = vocabulary;
    }

    /** A file that is read with the built-in vocabulary. */
    public TableFile(Upload upload, TableOptions options) {
        this(upload, options, Vocabulary.BUILT_IN);
    }

    public Upload upload() {
        return upload;
    }

    public TableOptions options() {
        return options;
    }

    public Vocabulary vocabulary() {
        return vocabulary;
    }

    /** Returns a workbook's sheets, hidden ones too, or a text as each delimiter splits it. */
    public List<Sheet> sheets() {
        if (sheets == null) {
            sheets = FileFormats.sheets(upload, options.encoding());
        }
        return sheets;
    }

    /** Returns a workbook's visible sheets; none for a text. */
    public List<Sheet> worksheets() {
        return sheets().stream()
                .filter(sheet -> sheet.name() != null && sheet.isVisible())
                .toList();
    }

    /** Returns whether the user has named a sheet, and it is here. */
    public boolean hasNamedSheet() {
        return sheets().stream().anyMatch(this::isNamed);
    }

    /** Returns the file as if it had only some of its sheets. The user's choice of a sheet holds if it is among them. */
    public TableFile among(List<Sheet> some) {
        TableFile part = new TableFile(
                upload,
                some.stream().anyMatch(this::isNamed)
                        ? options
                        : new TableOptions(null, options.decimal(), options.encoding()),
                vocabulary);
        part.sheets = some;
        return part;
    }

    /** Returns the sheets in which the table may be: the one that the user names, or else the visible ones. */
    public List<Sheet> candidates() {

        List<Sheet> chosen = sheets().stream()
                .filter(sheet -> sheet.name() == null || (options.sheet() == null ? sheet.isVisible() : isNamed(sheet)))
                .toList();
        if (chosen.isEmpty()) {
            throw upload.invalid(Fault.ofParameter(
                    "sheet",
                    "The requested sheet was not found. The workbook has these sheets: "
                            + Words.list(sheets().stream()
                                    .map(sheet -> String.valueOf(sheet.name()))
                                    .toList()) + "."));
        }
        return chosen;
    }

    private boolean isNamed(Sheet sheet) {
        return options.sheet() != null
                && sheet.name() != null
                && options.sheet().strip().equalsIgnoreCase(sheet.name().strip());
    }
}
