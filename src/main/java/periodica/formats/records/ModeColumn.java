package periodica.formats.records;

import java.util.List;
import org.jspecify.annotations.Nullable;
import periodica.estimation.LifeRecord;
import periodica.formats.table.Column;
import periodica.formats.table.Content;
import periodica.formats.table.Line;
import periodica.formats.table.Role;
import periodica.formats.table.Roles;
import periodica.formats.table.TableColumn;
import periodica.formats.words.Meaning;
import periodica.formats.words.Vocabulary;

/** The column of a removal list that says how each unit failed. A bare "Cause" or "Reason" is one only if it is named. */
final class ModeColumn {

    private static final String[] HEADERS =
            ("failure mode,failure modes,mode of failure,fault mode,failure cause,cause of failure,"
                            + "failure mechanism,вид відмови,вид отказа,Ausfallart,Fehlerart,mode de défaillance,modo de fallo,modo de falla")
                    .split(",");

    private final Column mode;
    private final Vocabulary vocabulary;
    private boolean found;

    ModeColumn(@Nullable String header, Vocabulary vocabulary) {
        this.mode = Role.of(Content.TEXT).as("mode", HEADERS).namedBy(header);
        this.vocabulary = vocabulary;
    }

    Column column() {
        return mode;
    }

    /** Of several it takes the first, and the others are warned of. */
    void assign(Roles roles) {
        List<TableColumn> first = roles.candidates(mode).stream().limit(1).toList();
        roles.assign(mode, first);
        found = !first.isEmpty();
    }

    /** A survivor's cell often says "censored" or the like, which is no mode. */
    LifeRecord mark(Line line, LifeRecord record) {
        return !found
                        || line.isBlank(mode)
                        || (!record.failed()
                                && vocabulary.meaningsOf(line.text(mode)).contains(Meaning.SUSPENSION))
                ? record
                : record.withMode(line.name(mode));
    }
}
