package periodica.formats.table;

import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import periodica.core.Internal;
import periodica.formats.words.Vocabulary;

/** The first pass over the rows under one header. It tells the data from the other rows, and sees what each column holds. */
@Internal
public final class FirstPass {
    private static final int MAX_NOTES_KEPT = 1000;

    private final Table.Source source;
    private final Header header;
    private final Table.Rows rows;
    private final CellWords words;
    private final ColumnSamples samples;
    private final Bands bands;
    private final RowSorter sorter;
    private final BitSet otherRows = new BitSet();

    /** A row is sorted once the next one is known. */
    private @Nullable Row waiting;

    private @Nullable Row above;
    private boolean hasDittos;

    private FirstPass(Table.Source source, Header header, Table.Rows rows, boolean stacked) {
        Provenance from = new Provenance(header.sheet().name(), null);
        this.source = source;
        this.header = header;
        this.rows = stacked ? visitor -> rows.scan(row -> visitor.test(row.from(from))) : rows;
        this.words = source.words();
        this.samples = new ColumnSamples(header.headings(), words);
        this.bands = new Bands(source, header, stacked);
        this.sorter = new RowSorter(
                header, new RowFeatures(header, samples.columns(), source.file().vocabulary(), words), bands, source);
    }

    /** Returns the table on a header's sheet. {@code stacked} says that other sheets are read too. */
    static Table of(Table.Source source, Header header, boolean stacked) {
        return new FirstPass(source, header, header.sheet()::scan, stacked).table();
    }

    /** Returns the table in some rows of a sheet, whose header the caller has found. */
    public static Table of(Table.Source source, Sheet sheet, Block block, ColumnSchema schema, boolean stacked) {
        Map<Row, OtherRow.RowKind> kinds = new LinkedHashMap<>();
        block.header().forEach(row -> kinds.put(row, OtherRow.RowKind.HEADER));
        Header header = new Header(sheet, kinds, block.headings(), schema);
        return new FirstPass(source, header, Table.Rows.of(block.rows()), stacked).table();
    }

    /** Some rows of a sheet, among which are those of their {@code header}. */
    public record Block(List<Row> rows, List<Row> header, List<Heading> headings) {}

    private Table table() {
        boolean complete = header.isComplete();
        rows.scan(next -> {
            sortWaitingRow(next);
            // Without the columns that it needs, the table is only looked at for the sake of the message.
            return complete || samples.rowCount() < Sheet.HEAD_ROWS;
        });
        sortWaitingRow(null);
        sorter.end();
        return bands.fill(new Table(source, header, this::scanData, samples));
    }

    private void sortWaitingRow(@Nullable Row next) {
        Row typed = waiting;
        waiting = next;
        if (typed == null) {
            return;
        }
        Row row = words.withoutDittos(typed, above);
        hasDittos |= !row.equals(typed);
        if (sorter.isData(row, next)) {
            above = row;
            samples.add(row);

        } else {
            otherRows.set(row.number());
            if (source.notes().size() < MAX_NOTES_KEPT && header.kindOf(row) == null) {
                source.notes()
                        .putIfAbsent(
                                StringUtils.left(String.join(" ", row.texts()), Vocabulary.LONGEST_TEXT),
                                row.with(List.of()));
            }
        }
    }

    private void scanData(Predicate<Row> visitor) {
        Row[] last = {null};
        rows.scan(row -> {
            if (otherRows.get(row.number())) {
                return true;
            }
            last[0] = hasDittos ? words.withoutDittos(row, last[0]) : row;
            return visitor.test(last[0]);
        });
    }
}
