package periodica.testing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** A file in examples/, whose folder is its route. */
public record Example(Path file) {
    private static final Path ROOT = Path.of("examples");

    public static List<Example> all() throws IOException {
        try (Stream<Path> files = Files.walk(ROOT)) {
            return files.filter(Files::isRegularFile)
                    .filter(file -> Stream.of("study", "airline", "operator")
                            .map(ROOT::resolve)
                            .noneMatch(file::startsWith))
                    .sorted()
                    .map(Example::new)
                    .toList();
        }
    }

    public static Example of(String name) {
        return new Example(ROOT.resolve(name));
    }

    public String route() {
        return "/" + ROOT.relativize(file.getParent()).toString().replace('\\', '/');
    }

    public String type() {
        return switch (file.toString().replaceAll(".*\\.", "")) {
            case "csv" -> "text/csv";
            case "dft", "prism" -> "text/plain";
            case "xml" -> "application/xml";
            case "ndjson" -> "application/x-ndjson";
            default -> "application/json";
        };
    }

    public byte[] bytes() {
        try {
            return Files.readAllBytes(file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public Api.Reply post(Api api, String... headers) {
        return api.post(route(), type(), bytes(), headers);
    }
}
