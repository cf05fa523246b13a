package periodica.testing;

import de.siegmar.fastcsv.reader.CsvReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Assumptions;
import periodica.formats.Upload;
import periodica.formats.graph.GraphFile;
import periodica.formats.openpsa.OpenPsa;
import periodica.formats.table.TableOptions;
import periodica.markov.graph.StateGraph;
import periodica.safety.tree.FaultTree;

/** The folder of other people's benchmark data, which the property periodica.data names. */
public final class PublicData {
    private PublicData() {}

    /** Returns a folder of the data, or skips the test if there is none. */
    public static Path folder(String name) {
        String root = System.getProperty("periodica.data", "");
        Assumptions.assumeFalse(root.isBlank(), "Set -Dperiodica.data to the folder of the public data.");
        return Path.of(root, name);
    }

    /** Reads a plain CSV file into a map for each row. */
    public static List<Map<String, String>> rows(Path csv) throws IOException {
        try (var reader = CsvReader.builder().ofNamedCsvRecord(csv)) {
            return reader.stream().map(record -> record.getFieldsAsMap()).toList();
        }
    }

    public static Upload upload(Path file) {
        try (InputStream bytes = Files.newInputStream(file)) {
            return Upload.read(file.getFileName().toString(), bytes, 1 << 26);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Reads one of the Aralia fault trees. */
    public static FaultTree tree(String file) {
        return OpenPsa.read(List.of(upload(folder("aralia").resolve(file))), 1, gates -> {})
                .tree();
    }

    public static StateGraph chain(String name) {
        Path folder = folder("ctmc");
        return GraphFile.read(
                        upload(folder.resolve(name + ".tra.gz")),
                        upload(folder.resolve(name + ".lab.gz")),
                        TableOptions.NONE,
                        (states, transitions) -> {})
                .graph();
    }
}
