package periodica.browser;

import java.io.IOException;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.IntStream;
import periodica.testing.Api;

/** How soon the page first shows a result, and how soon a changed rate is painted. */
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

    private WorkbenchBenchmark() {}

    public static void main(String[] arguments) throws IOException {
        try (Api api = Api.start();
                Page page = new Page()) {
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
        }
    }
}
