package periodica.browser;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.firefox.FirefoxDriver;
import org.openqa.selenium.firefox.FirefoxOptions;
import org.openqa.selenium.firefox.GeckoDriverService;
import org.openqa.selenium.remote.RemoteWebDriver;

/** The headless browsers, which are found on the PATH with their drivers. */
enum Browser {
    CHROMIUM {
        @Override
        RemoteWebDriver start(Path downloads) {
            ChromeOptions options = new ChromeOptions()
                    .setBinary(onPath("chromium").toFile())
                    .addArguments(
                            "--headless",
                            "--disable-gpu",
                            "--disable-quic",
                            "--no-first-run",
                            "--disable-background-networking",
                            "--disable-component-update",
                            "--disable-sync",
                            "--disable-dev-shm-usage")
                    .setExperimentalOption(
                            "prefs",
                            Map.of(
                                    "download.default_directory",
                                    downloads.toString(),
                                    "profile.default_content_setting_values.automatic_downloads",
                                    1));
            if (System.getProperty("user.name").equals("root")) {
                options.addArguments("--no-sandbox");
            }
            return new ChromeDriver(
                    new ChromeDriverService.Builder()
                            .usingDriverExecutable(onPath("chromedriver").toFile())
                            .build(),
                    options);
        }
    },
    FIREFOX {
        @Override
        RemoteWebDriver start(Path downloads) {
            FirefoxOptions options = new FirefoxOptions()
                    .setBinary(onPath("firefox-esr"))
                    .addArguments("-headless")
                    .addPreference("browser.download.folderList", 2)
                    .addPreference("browser.download.dir", downloads.toString())
                    .addPreference("browser.download.alwaysOpenPanel", false)
                    .enableBiDi();
            return new FirefoxDriver(
                    new GeckoDriverService.Builder()
                            .usingDriverExecutable(onPath("geckodriver").toFile())
                            .build(),
                    options);
        }
    };

    abstract RemoteWebDriver start(Path downloads);

    static Path onPath(String program) {
        return Stream.of(System.getenv("PATH").split(File.pathSeparator))
                .map(folder -> Path.of(folder, program))
                .filter(Files::isExecutable)
                .findFirst()
                .orElseThrow(() -> new IllegalStateException(program + " is not on the PATH"));
    }
}
