package periodica.browser;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import periodica.testing.Api;

/** How soon the page first shows a result, how soon a changed rate is painted, and how a large fleet scrolls. */
public final class WorkbenchBenchmark {
    private static final String REDRAW = """
            const input = document.querySelector('[data-pointer="/model/transitions/0/rate"]');
            const start = performance.now();
            return new Promise((done) => {
              new MutationObserver(() => requestAnimationFrame(() => setTimeout(() => done(performance.now() - start))))
                .observe(document.querySelector('.result'), {childList: true});
              input.value = arguments[0];
              input.dispatchEvent(new Event('input'));
            });""";

    private static final String FIRST_RESULT = """
            return new Promise(function look(done) {
              document.querySelector('canvas') ? done(performance.now()) : requestAnimationFrame(() => look(done));
            });""";

    /** Returns the times between frames while one step is made in each. */
    private static final String FRAMES = """
            const [list, filter] = ['.window', '[type=search]'].map((css) => document.querySelector(css));
            const step = arguments[0] === 'scroll' ? (k) => { list.scrollTop = 400 * k; } : (k) => {
              filter.value = String(k * 37).slice(0, k % 4);
              filter.dispatchEvent(new Event('input'));
            };
            const times = [];
            return new Promise((done) => requestAnimationFrame(function frame() {
              times.push(performance.now());
              step(times.length);
              times.length > 200 ? done(times.slice(1).map((time, k) => time - times[k])) : requestAnimationFrame(frame);
            }));""";

    private WorkbenchBenchmark() {}

    private static void largeFleet(Api api, Page page) throws IOException {
        Path[] files = LargeFleet.write(
                Files.createDirectories(Path.of("target", "fleet").toAbsolutePath()), 5000, 36);
        page.open(api, "fleet").settle();
        long start = System.nanoTime();
        page.find("input[aria-label='Open files']").sendKeys(files[0] + "\n" + files[1]);
        page.shows("Fleet reliability", "Parts", "5000");
        System.out.printf(Locale.ROOT, "5,000 parts: shown after %.1f s%n", (System.nanoTime() - start) / 1e9);
        for (String action : List.of("scroll", "filter")) {
            double[] frames = ((List<?>) page.run(FRAMES, action))
                    .stream()
                            .mapToDouble(time -> ((Number) time).doubleValue())
                            .sorted()
                            .toArray();
            System.out.printf(
                    Locale.ROOT,
                    "%s: a frame takes a median of %.0f ms, 95th percentile %.0f ms%n",
                    action,
                    frames[100],
                    frames[190]);
        }
    }

    public static void main(String[] arguments) throws IOException {
        try (Api api = Api.start();
                Page page = new Page(Browser.CHROMIUM)) {
            double[] loads = IntStream.range(0, 7)
                    .mapToDouble(run -> ((Number) page.open(api, "graph").run(FIRST_RESULT)).doubleValue())
                    .toArray();
            page.find(".formula .katex");
            double[] redraws = IntStream.range(0, 41)
                    .mapToDouble(run -> ((Number) page.run(REDRAW, 0.004 + run * 1e-4)).doubleValue())
                    .sorted()
                    .toArray();
            System.out.printf(
                    Locale.ROOT,
                    "first result: %.0f ms on a cold service, then a median of %.0f ms; redraw: median %.0f ms, slowest %.0f ms%n",
                    loads[0],
                    Arrays.stream(loads).sorted().toArray()[3],
                    redraws[20],
                    redraws[40]);
            largeFleet(api, page);
        }
    }
}
