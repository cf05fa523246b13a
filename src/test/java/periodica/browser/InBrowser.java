package periodica.browser;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.TestInstance;
import periodica.testing.Api;
import periodica.testing.Example;

/** Gives each class of tests one browser. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
abstract class InBrowser {
    final Api api = Api.shared();
    Page page;

    @BeforeAll
    void openBrowser() throws IOException {
        page = new Page();
    }

    @AfterAll
    void closeBrowser() {
        page.close();
    }

    @AfterEach
    void noScriptFailedAndNoPolicyWasBroken() {
        assertThat(page.errors()).isEmpty();
    }

    static Path example(String name) {
        return Example.of(name).file();
    }
}
