package periodica.benchmark;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.YearMonth;
import java.time.format.DateTimeFormatter;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.apache.commons.lang3.ArrayUtils;
import periodica.testing.Api;

/** The report of a large synthetic airline from CSV, and forecasts for many units. */
public final class FleetBenchmark {
    private static final HttpClient HTTP = HttpClient.newHttpClient();
    private static final int MONTHS = 120;
    private static final YearMonth START = YearMonth.of(2016, 1);

    private FleetBenchmark() {}

    public static void main(String[] arguments) {
        try (Api api = Api.start()) {
            report("300 aircraft, 5,000 parts, 500,000 removals", Api.multipart(airline(300, 5000, 500_000)), api);
            events(api);
            report("The same in 10 types, with 375,000 installed units", MixedFleet.tables(10), api);
            investigation(
                    "a part with about 100 removals", "PN-00003", Api.multipart(airline(300, 5000, 500_000)), api);
            investigation(
                    "a family with about 200 removals, in the fleet of 10 types", "F0", MixedFleet.tables(10), api);
            investigation(
                    "a part with about 10,000 removals, in a fleet with 50 parts",
                    "PN-00003",
                    Api.multipart(airline(300, 50, 500_000)),
                    api);
            report("30 aircraft, 500 parts, 50,000 removals", Api.multipart(airline(30, 500, 50_000)), api);
            report("The same with 37,500 installed units", MixedFleet.tables(1), api);
            forecast("'weibull','shape':3.2,'scale':3000", api);
            forecast("'weibull','shape':0.6,'scale':3000", api);
            forecast("'gamma','shape':2,'scale':700", api);
        }
    }

    private static void report(String fleet, byte[] body, Api api) {
        Function<String, Runnable> call = route -> () -> send(route, body, api);
        Timing.report(
                "%s, %d MB: first call %.2f s; report %.2f s, without months %.2f s; lives %.2f s",
                fleet,
                body.length >> 20,
                Timing.once(call.apply("reliability")),
                Timing.median(3, call.apply("reliability")),
                Timing.median(3, call.apply("reliability?months=false")),
                Timing.median(3, call.apply("lives")));
    }

    private static void investigation(String what, String part, byte[] body, Api api) {
        double[] seconds = Timing.medians(
                7, () -> send("reliability", body, api), () -> send("investigation?part=" + part, body, api));
        Timing.report("Investigation of %s: %.2f s against %.2f s for the report", what, seconds[1], seconds[0]);
    }

    /** A fifth of the reports repeat the one before, so that there are repeat defects. */
    private static void events(Api api) {
        Random random = new Random(2);
        StringBuilder log = new StringBuilder("Date,A/C,Type,ATA,Delay\n");
        int day = 0;
        String aircraft = "";
        String ata = "";
        for (int i = 0; i < 1_000_000; i++) {
            if (i == 0 || random.nextInt(5) > 0) {
                day = random.nextInt(MONTHS * 365 / 12);
                aircraft = "XX-%03d".formatted(random.nextInt(300));
                ata = random.nextInt(21, 71) + "-" + random.nextInt(10, 30);
            }
            day = Math.max(0, day - random.nextInt(5));
            int kind = random.nextInt(100);
            log.append("%s,%s,%s,%s,%s\n"
                    .formatted(
                            START.atDay(1).plusDays(day),
                            aircraft,
                            kind < 70 ? "PIREP" : kind < 90 ? "MAREP" : kind < 99 ? "DLY" : "CNX",
                            ata,
                            kind >= 90 && kind < 99 ? "%d:%02d".formatted(random.nextInt(2), random.nextInt(60)) : ""));
        }
        Object[] tables = airline(300, 5000, 500_000);
        byte[] alone = Api.multipart(tables);
        byte[] both = Api.multipart(ArrayUtils.addAll(tables, "events", log));
        double[] seconds =
                Timing.medians(5, () -> send("reliability", alone, api), () -> send("reliability", both, api));
        Timing.report(
                "The same with a million events, %d MB: report %.2f s against %.2f s, %.2f times as long",
                both.length >> 20, seconds[1], seconds[0], seconds[1] / seconds[0]);
    }

    /** Reads the answer without keeping it, since the heap is the service's too. */
    private static void send(String route, byte[] body, Api api) {
        HttpRequest request = api.request("/api/v1/fleet/" + route, "Content-Type", "multipart/form-data; boundary=cut")
                .POST(HttpRequest.BodyPublishers.ofByteArray(body))
                .build();
        assertThat(HTTP.sendAsync(request, HttpResponse.BodyHandlers.discarding())
                        .join()
                        .statusCode())
                .isEqualTo(200);
    }

    private static Object[] airline(int aircraft, int parts, int removals) {
        Random random = new Random(1);
        StringBuilder flown = new StringBuilder("A/C,Month,FH,FC\n");
        for (int i = 0; i < aircraft * MONTHS; i++) {
            flown.append("XX-%03d,%s,%d,%d\n"
                    .formatted(
                            i / MONTHS,
                            START.plusMonths(i % MONTHS),
                            random.nextInt(180, 340),
                            random.nextInt(60, 160)));
        }
        StringBuilder listed = new StringBuilder("P/N,ATA,QPA,TAT\n");
        for (int p = 0; p < parts; p++) {
            listed.append("PN-%05d,%d,%d,45\n".formatted(p, 21 + p % 50, 1 + p % 4));
        }
        DateTimeFormatter dayFirst = DateTimeFormatter.ofPattern("dd/MM/yyyy");
        StringBuilder removed = new StringBuilder("Removal date,A/C,P/N,S/N,Pos,Type,NFF\n");
        for (int i = 0; i < removals; i++) {
            int p = random.nextInt(parts);
            removed.append("%s,XX-%03d,PN-%05d,S%07d,%d,%s\n"
                    .formatted(
                            START.atDay(1)
                                    .plusDays(random.nextInt(MONTHS * 365 / 12))
                                    .format(dayFirst),
                            random.nextInt(aircraft),
                            p,
                            i,
                            1 + random.nextInt(1 + p % 4),
                            random.nextInt(5) == 0 ? "SCH," : random.nextInt(8) == 0 ? "UNSCH,Y" : "UNSCH,N"));
        }
        return new Object[] {"removals", removed, "utilisation", flown, "parts", listed};
    }

    private static void forecast(String law, Api api) {
        String units = new Random(1)
                .doubles(10_000, 0, 5000)
                .mapToObj(age -> "{'age':" + age + "}")
                .collect(Collectors.joining(","));
        String request = "{'life':{'type':" + law + "},'units':[" + units + "],'horizons':[750,1500,3000,9000]}";
        Runnable call = () -> api.post("/fleet/forecast", request).ok();
        Timing.report(
                "10,000 units of different ages, 4 horizons, %s: first call %.2f s, then %.2f s",
                law, Timing.once(call), Timing.median(5, call));
    }
}
