package periodica.browser;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.YearMonth;
import java.util.Random;

/** A synthetic fleet of ten aircraft, whose parts each come off about once a quarter. */
final class LargeFleet {
    private static final int AIRCRAFT = 10;
    private static final YearMonth FIRST = YearMonth.of(2023, 1);

    private LargeFleet() {}

    /** Returns the files of its removals and its utilisation. */
    static Path[] write(Path folder, int parts, int months) throws IOException {
        Random random = new Random(1);
        StringBuilder removals = new StringBuilder("Date,Reg,Part,Type\n");
        for (int removal = 0; removal < parts * months / 3; removal++) {
            removals.append("%s,A%d,=part <%d> & co,UNSCH\n"
                    .formatted(
                            FIRST.plusMonths(random.nextInt(months)).atDay(1 + random.nextInt(28)),
                            random.nextInt(AIRCRAFT),
                            removal % parts));
        }
        StringBuilder utilisation = new StringBuilder("Reg,Month,FH\n");
        for (int row = 0; row < AIRCRAFT * months; row++) {
            utilisation.append(
                    "A%d,%s,%d\n".formatted(row / months, FIRST.plusMonths(row % months), 200 + random.nextInt(100)));
        }
        return new Path[] {
            Files.writeString(folder.resolve("removals.csv"), removals),
            Files.writeString(folder.resolve("utilisation.csv"), utilisation)
        };
    }
}
