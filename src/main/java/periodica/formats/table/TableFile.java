package periodica.formats.table;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import periodica.core.Fault;
import periodica.core.Internal;
import periodica.core.InvalidInputException;
import periodica.core.Words;
import periodica.formats.Upload;
import periodica.formats.words.Vocabulary;

/** A file that should hold a table, with all that is needed to read it. */
@Internal
public final class TableFile {
    private final Upload upload;
    private final String part;
    private final TableOptions shared;
    private final FileSettings settings;
    private final Vocabulary vocabulary;
    private TableOptions options;
    private @Nullable List<Sheet> sheets;
    private boolean hasOtherSheets;

    /** {@code part} is the name of the table in its request, and {@code shared} are the options of all the tables. */
    public TableFile(Upload upload, String part, TableOptions shared, FileSettings settings, Vocabulary vocabulary) {
        this.upload = upload;
        this.part = part;
        this.shared = shared;
        this.settings = settings;
        this.vocabulary = vocabulary;
        this.options = settings.of(part, shared);
    }

    /** A file that is read with the built-in vocabulary. */
    public TableFile(Upload upload, TableOptions options) {
        this(upload, "", options, FileSettings.NONE, Vocabulary.BUILT_IN);
    }

    public Upload upload() {
        return upload;
    }

    public TableOptions options() {
        return options;
    }

    /** Returns some options that all tables share, with this table's own values in place of the shared ones. */
    public <T extends Record> T own(T sharedOptions) {
        return settings.of(part, sharedOptions);
    }

    /** Returns the names of the parameters that were given for this table alone. */
    public Set<String> ownParameters() {
        return settings.namesFor(part);
    }

    /** Returns the name under which a parameter applies to this table alone. */
    String prefixed(String parameter) {
        return part.isEmpty() ? parameter : part + "." + parameter;
    }

    /** Names a parameter for a message about this table. */
    public String option(String parameter) {
        return advice(Words.name(parameter), parameter);
    }

    /** Gives a parameter its prefix where a message names it, if the request could have other tables. */
    String advice(String message, @Nullable String parameter) {
        return parameter == null || !settings.hasSeveralParts()
                ? message
                : message.replace("`" + parameter, "`" + prefixed(parameter));
    }

    /** Returns a fault in this file. */
    public Fault locate(Fault fault) {
        return new Fault(
                null,
                fault.parameter(),
                upload.name(),
                fault.row(),
                fault.column(),
                advice(fault.detail(), fault.parameter()),
                fault.columns(),
                fault.sheet(),
                settings.hasSeveralParts() ? part : null,
                fault.suggestion());
    }

    public InvalidInputException invalid(Fault fault) {
        return new InvalidInputException(locate(fault));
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

    /** Returns whether a message must name the sheet that it is about. */
    boolean hasSeveralSheets() {
        return hasOtherSheets || worksheets().size() > 1;
    }

    /** Returns whether the user has named a sheet, and it is here. */
    public boolean hasNamedSheet() {
        return sheets().stream().anyMatch(this::isNamed);
    }

    /** Returns the file as if it had only some of its sheets. The user's choice of a sheet holds if it is among them. */
    public TableFile among(List<Sheet> some) {
        TableFile file = as(part);
        file.sheets = some;
        file.hasOtherSheets |= some.size() < sheets().size();
        file.options = some.stream().anyMatch(this::isNamed) ? options : options.withoutSheet();
        return file;
    }

    /** Returns the same file as the source of another table, with that table's settings. */
    public TableFile as(String otherPart) {
        TableFile file = new TableFile(upload, otherPart, shared, settings, vocabulary);
        file.sheets = sheets;
        file.hasOtherSheets = hasOtherSheets;
        return file;
    }

    /** Returns the sheets in which the table may be: the one that the user names, or else the visible ones. */
    public List<Sheet> candidates() {
        List<Sheet> chosen = sheets().stream()
                .filter(sheet -> sheet.name() == null || (options.sheet() == null ? sheet.isVisible() : isNamed(sheet)))
                .toList();
        if (chosen.isEmpty()) {
            throw invalid(Fault.ofParameter(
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
