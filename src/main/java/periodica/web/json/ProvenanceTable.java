package periodica.web.json;

import java.util.List;
import java.util.stream.Stream;
import periodica.web.contract.Provenance;
import periodica.web.contract.Table;
import tools.jackson.databind.JsonNode;

/** Lays out a provenance as rows of a kind, a name and a value. */
final class ProvenanceTable {
    private ProvenanceTable() {}

    static Table of(Provenance provenance) {
        Stream<List<?>> inputs =
                provenance.inputs().stream().map(input -> Table.row("sha256", input.name(), input.sha256()));
        List<List<?>> rows = Stream.of(
                        Stream.<List<?>>of(Table.row("version", "Periodica", provenance.version())),
                        inputs,
                        optionRows("", AnswerWriter.tree(provenance.options())))
                .flatMap(each -> each)
                .toList();
        return Table.of("kind,name,value", rows, row -> row);
    }

    /** Each single value has a row with its full name, such as alert.method. The items of a list share its name. */
    private static Stream<List<?>> optionRows(String name, JsonNode value) {
        if (value.isObject()) {
            return value.propertyStream()
                    .flatMap(field -> optionRows(
                            name.isEmpty() ? field.getKey() : name + "." + field.getKey(), field.getValue()));
        }
        if (value.isArray()) {
            return value.valueStream().flatMap(item -> optionRows(name, item));
        }
        return value.isNull()
                ? Stream.empty()
                : Stream.of(Table.row("option", name, value.isNumber() ? value.numberValue() : value.asString()));
    }
}
