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
            sheets = Containers.sheets(upload, options.encoding());
        }
        return sheets;
    }

    /** Returns the sheets in which the table may be: the one that the user names, or else the visible ones. */
    public List<Sheet> candidates() {
        String wanted = options.sheet();
        List<Sheet> chosen = sheets().stream()
                .filter(sheet -> !(sheet instanceof XlsxSheet xlsx)
                        || (wanted == null
                                ? xlsx.isVisible()
                                : wanted.strip().equalsIgnoreCase(xlsx.name().strip())))
                .toList();
        if (chosen.isEmpty()) {
            throw upload.invalid(Fault.ofParameter(
                    "sheet",
                    "There is no such sheet. The workbook has "
                            + Words.list(sheets().stream()
                                    .map(sheet -> String.valueOf(sheet.name()))
                                    .toList()) + "."));
        }
        return chosen;
    }
}
