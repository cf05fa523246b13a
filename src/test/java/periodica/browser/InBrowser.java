package periodica.browser;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import periodica.testing.Api;
import periodica.testing.Example;

/** Gives each class of tests one browser. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
abstract class InBrowser {
    final Api api = Api.shared();
    Page page;

    /** Each test has a folder of its own. */
    @TempDir
    Path folder;

    Browser browser() {
        return Browser.CHROMIUM;
    }

    @BeforeAll
    void openBrowser() throws IOException {
        page = new Page(browser());
    }

    @AfterAll
    void closeBrowser() {
        page.close();
    }

    @AfterEach
    void noScriptFailedAndNoPolicyWasBroken() {
        assertThat(page.errors()).isEmpty();
    }

    /** Returns one of the synthetic files in the tests' resources. */
    static Path sample(String name) {
        return Path.of("src/test/resources/workbench", name).toAbsolutePath();
    }

    Path file(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    /** Drops a small fleet that is not the example's. */
    void dropOwnFleet() throws IOException {
        page.drop(".inputs", sample("removals.csv"), sample("util.csv"), sample("parts.csv"));
        page.says("[data-slot='utilisation']", "util.csv");
        page.says("[data-slot='parts']", "parts.csv");
    }

    void dropOperator(String... tables) throws IOException {
        page.drop(
                ".inputs",
                Stream.of(tables)
                        .map(table -> example("operator/" + table + ".csv").toAbsolutePath())
                        .toArray(Path[]::new));
        Stream.of(tables).forEach(table -> page.says("[data-slot='" + table + "']", table + ".csv"));
    }

    static Path example(String name) {
        return Example.of(name).file();
    }
}
