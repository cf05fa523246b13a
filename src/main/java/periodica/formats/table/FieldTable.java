package periodica.formats.table;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongConsumer;
import java.util.stream.Stream;
import periodica.core.Budget;
import periodica.core.Fault;
import periodica.core.Faults;
import periodica.core.Internal;
import periodica.core.InvalidInputException;
import periodica.core.NotComputableException;
import periodica.core.Words;
import periodica.numerics.IntList;

/**
 * A table as the list of objects that JSON would give, with the way back from each field to its cell. Only the cells
 * have been checked: the rules of the request are applied to these objects just as they are to JSON.
 */
@Internal
public final class FieldTable {
    /** A row as a map, as JSON, and as a record. */
    private static final long BYTES_PER_ROW = 1000;

    private final TableReader table;
    private final List<Field> fields;
    private final Combiner combiner;
    private final List<Map<String, Object>> objects = new ArrayList<>();
    private final IntList rowNumbers = new IntList();

    private final List<Provenance> provenances = new ArrayList<>();

    /** Lets several rows describe one object. */
    public interface Combiner {
        /** Returns whether it has merged the fields of a row into the object of an earlier row. */
        boolean absorbs(Map<String, Object> object);
    }

    private FieldTable(TableReader table, List<Field> fields, Combiner combiner) {
        this.combiner = combiner;
        this.table = table;
        this.fields = fields;
    }

    /**
     * Reads the rows that can be read. The caller checks them further, and must then throw what is in {@code faults}.
     *
     * @param roles in which each field has been {@linkplain Field#assign assigned}
     * @param rowCount is told the number of rows so far, and may refuse it
     * @param faults takes each bad cell, whose row is left out, and a refusal, which ends the reading
     */
    public static FieldTable read(
            Roles roles, List<Field> fields, Combiner combiner, LongConsumer rowCount, Faults faults) {
        FieldTable read = new FieldTable(roles.open(), fields, combiner);
        try {
            read.table.read(line -> {
                rowCount.accept(line.ordinal());
                Budget.need(BYTES_PER_ROW * line.ordinal());
                read.add(line);
            });
        } catch (InvalidInputException e) {
            e.faults().forEach(faults::add);
        } catch (NotComputableException e) {
            faults.defer(e);
        }
        if (read.objects.isEmpty()) {
            faults.throwIfAny();
        }
        return read;
    }

    public List<Map<String, Object>> objects() {
        return objects;
    }

    public TableReport report() {
        return table.report();
    }

    /** Refuses another table whose costs are in another currency. */
    public void requireSameCurrency(FieldTable other) {
        List<String> currencies = Stream.of(this, other)
                .flatMap(each -> each.table.binding().currency().stream())
                .map(Enum::name)
                .distinct()
                .toList();
        if (currencies.size() > 1) {
            throw other.table.invalid(Fault.ofFile("The tables give their costs in different currencies: "
                    + Words.list(currencies) + ". Give all costs in the same currency."));
        }
    }

    /** Places a fault in the file, given its JSON pointer within {@link #objects}, such as /3/life/shape. */
    public Fault locate(String pointer, String detail) {
        String[] parts = pointer.split("/", 3);
        if (parts.length < 2) {
            return table.locate(Fault.ofFile(detail));
        }
        String path = parts.length < 3 ? "" : parts[2] + "/";
        int index = Integer.parseInt(parts[1]);
        Column column = fields.stream()
                .filter(field -> path.startsWith(field.path() + "/"))
                .map(Field::column)
                .findAny()
                .orElse(null);
        String parameter = column == null || table.has(column) ? null : column.parameter();
        if (parameter != null) {
            String advice =
                    " The table has no such column. Add one, or name it with the option " + Words.name(parameter) + ".";
            return table.table().fault(parameter, provenances.get(index), rowNumbers.get(index), null, detail + advice);
        }
        return table.locate(Fault.inRow(rowNumbers.get(index), column == null ? null : table.title(column), detail)
                .onSheet(provenances.get(index).sheet()));
    }

    private void add(Line line) {
        Map<String, Object> object = new LinkedHashMap<>();
        for (Field field : fields) {
            Object value = field.value().apply(line);
            if (value != null) {
                put(object, field.path(), value);
            }
        }
        if (line.isSound() && !combiner.absorbs(object)) {
            objects.add(object);
            rowNumbers.add(line.rowNumber());
            provenances.add(line.provenance());
        }
    }

    @SuppressWarnings("unchecked") // A path leads only through the maps that are made here.
    private static void put(Map<String, Object> object, String path, Object value) {
        int slash = path.indexOf('/');
        if (path.isEmpty()) {
            object.putAll((Map<String, Object>) value);
        } else if (slash < 0) {
            object.put(path, value);
        } else {
            Object inner =
                    object.computeIfAbsent(path.substring(0, slash), name -> new LinkedHashMap<String, Object>());
            put((Map<String, Object>) inner, path.substring(slash + 1), value);
        }
    }
}
