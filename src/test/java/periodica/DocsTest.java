package periodica;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import periodica.testing.Api;

/** Runs the manual's curl commands. Each bold number up to the next command or heading must be in the answer. */
@DisabledOnOs(OS.WINDOWS)
class DocsTest {
    private static final Pattern COMMAND =
            Pattern.compile("```sh\\n(curl .*?)```(.*?)(?=```|\\n#|\\z)", Pattern.DOTALL);
    private static final String NUMBER = "\\d+(?:\\.\\d+)?(?:[eE]-?\\d+)?";

    static Stream<Arguments> commands() throws IOException {
        List<Arguments> commands = new ArrayList<>();
        for (Path page : pages()) {
            COMMAND.matcher(Files.readString(page))
                    .results()
                    .forEach(found -> commands.add(Arguments.of(page, found.group(1), found.group(2))));
        }
        return commands.stream();
    }

    static List<Path> pages() throws IOException {
        try (Stream<Path> docs = Files.list(Path.of("docs"))) {
            return Stream.concat(
                            Stream.of(Path.of("README.md")),
                            docs.filter(file -> file.toString().endsWith(".md")).sorted())
                    .toList();
        }
    }

    @ParameterizedTest(name = "{0} {index}")
    @MethodSource("commands")
    void aCommandGivesTheFiguresPrintedAfterIt(Path page, String command, String text) throws IOException {
        String local =
                command.replace("localhost:8080", Api.shared().url("")).replaceFirst("curl", "curl -sf --noproxy '*'");
        String answer = new String(
                new ProcessBuilder("sh", "-c", local).start().getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        List<BigDecimal> given = Pattern.compile(NUMBER)
                .matcher(answer)
                .results()
                .map(number -> new BigDecimal(number.group()))
                .toList();
        assertThat(Pattern.compile("\\*\\*(" + NUMBER + ")\\*\\*")
                        .matcher(text)
                        .results()
                        .map(bold -> new BigDecimal(bold.group(1))))
                .as("the figures in %s for %s", page, answer)
                .isNotEmpty()
                .allMatch(printed -> given.stream()
                        .anyMatch(number -> number.round(new MathContext(printed.precision()))
                                        .compareTo(printed)
                                == 0));
    }

    @ParameterizedTest
    @MethodSource("pages")
    void everyLinkLeadsToAFile(Path page) throws IOException {
        assertThat(Pattern.compile("]\\(([^)#]+)")
                        .matcher(Files.readString(page))
                        .results()
                        .map(link -> page.resolveSibling(link.group(1))))
                .allMatch(Files::exists);
    }
}
