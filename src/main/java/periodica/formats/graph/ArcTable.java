package periodica.formats.graph;

import java.util.List;
import periodica.core.Fault;
import periodica.formats.layout.Steps;
import periodica.formats.table.Column;
import periodica.formats.table.ColumnSchema;
import periodica.formats.table.Content;
import periodica.formats.table.Line;
import periodica.formats.table.Role;
import periodica.formats.table.Roles;
import periodica.formats.table.TableFile;
import periodica.formats.table.TableReader;
import periodica.formats.table.TableReport;
import periodica.formats.words.Meaning;
import periodica.markov.graph.Rate;

/** A table with a row for each transition. */
final class ArcTable {
    private static final Column FROM =
            Role.of(Content.STATE, Meaning.FROM).with(Meaning.STATE).as("from").asRequired();
    private static final Column TO =
            Role.of(Content.STATE, Meaning.TO).with(Meaning.STATE).as("to").asRequired();
    private static final Column RATE = Role.of(Content.RATE, Meaning.RATE).as("rate");
    private static final Column EVENTS =
            Role.of(Content.PURE_NUMBER, Meaning.EVENTS).with(Meaning.COUNT).as("events");
    private static final Column EXPOSURE =
            Role.of(Content.TIME, Meaning.EXPOSURE).with(Meaning.TIME).as("exposure");
    private static final Column LABEL = Role.of(Content.TEXT, Meaning.LABEL).as("label");
    private static final List<Column> COLUMNS = List.of(FROM, TO, RATE, EVENTS, EXPOSURE, LABEL);

    private ArcTable() {}

    /** "From" and "A", which is Spanish for "to", could also head a matrix. */
    static boolean recognises(TableFile file) {
        return TableReader.finds(file, new ColumnSchema(COLUMNS, List.of(RATE, EVENTS, EXPOSURE)));
    }

    static TableReport read(TableFile file, GraphFile graph) {
        Roles roles = Steps.AS_SET.open(file, new ColumnSchema(COLUMNS, List.of()));
        COLUMNS.forEach(roles::assign);
        TableReader table = roles.open();
        if (!table.has(RATE) && !(table.has(EVENTS) && table.has(EXPOSURE))) {
            throw table.invalid(
                    Fault.ofFile("The table needs a column 'rate', or the two columns 'events' and 'exposure'."));
        }
        return table.readAndReport(line -> {
            int from = graph.state(line.name(FROM));
            int to = graph.state(line.name(TO));
            Rate rate = line.has(RATE) || !table.has(EVENTS) ? new Rate.Given(line.amount(RATE)) : observed(line);
            if (line.has(RATE) && line.has(EVENTS)) {
                line.fault(RATE, "Give either a rate, or events and exposure, but not both.");
            }
            if (line.isSound()) {
                graph.add(from, to, rate, line.has(LABEL) ? line.name(LABEL) : null);
            }
        });
    }

    private static Rate observed(Line line) {
        Rate rate = new Rate.Observed((double) line.count(EVENTS), line.amount(EXPOSURE));
        if (line.isSound() && !Double.isFinite(rate.value())) {
            line.fault(EXPOSURE, "The value must be greater than 0.");
        }
        return rate;
    }
}
