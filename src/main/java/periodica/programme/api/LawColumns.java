package periodica.programme.api;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import periodica.core.Words;
import periodica.formats.table.Column;
import periodica.formats.table.Line;
import periodica.life.LawType;
import periodica.life.api.Law;

/** The columns that hold a life law: its type, and one for each parameter. */
final class LawColumns {
    private final Column type;
    private final Map<String, Column> parameters = new LinkedHashMap<>();

    /** {@code field} heads the type's column; a parameter's is headed by its name, with or without the field before it. */
    LawColumns(String field) {
        type = Column.text(field, field + " type," + field + " law,law,distribution");
        Stream.of(LawType.values())
                .flatMap(each -> each.parameters().stream())
                .forEach(name -> parameters.put(name, Column.number(name, field + " " + name)));
    }

    Stream<Column> columns() {
        return Stream.concat(Stream.of(type), parameters.values().stream());
    }

    /** Returns null if the line has no law, or after reporting a faulty one. */
    @Nullable
    Law read(Line line) {
        List<String> given = parameters.keySet().stream()
                .filter(name -> line.has(Objects.requireNonNull(parameters.get(name))))
                .toList();
        if (given.isEmpty() && !line.has(type)) {
            return null;
        }
        String name = line.has(type) ? line.text(type) : "";
        LawType kind = Stream.of(LawType.values())
                .filter(each -> Words.of(each).equalsIgnoreCase(name))
                .findAny()
                .orElse(null);
        if (kind == null || !given.equals(kind.parameters())) {
            line.fault(
                    type,
                    kind == null
                            ? "Name the law: exponential, weibull, lognormal, normal or gamma."
                            : "The " + Words.of(kind) + " law takes " + Words.list(kind.parameters()) + ".");
            return null;
        }
        return Law.of(
                kind,
                given.stream()
                        .mapToDouble(parameter -> {
                            Column column = Objects.requireNonNull(parameters.get(parameter));
                            return Law.isSigned(parameter) ? line.number(column) : line.positive(column);
                        })
                        .toArray());
    }
}
