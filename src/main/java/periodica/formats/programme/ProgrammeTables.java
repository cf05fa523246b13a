package periodica.formats.programme;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import periodica.core.NameMatcher;
import periodica.core.Words;
import periodica.formats.table.Column;
import periodica.formats.table.Content;
import periodica.formats.table.Field;
import periodica.formats.table.Line;
import periodica.formats.table.Role;
import periodica.formats.words.Meaning;

/** The columns of the tasks and items besides those of {@link TaskTable}, with the field of the JSON that each one fills. */
public final class ProgrammeTables {
    private static final Field FAILURE_COST =
            Field.amount(Role.of(Content.COST, Meaning.FAILURE_COST).as("failureCost"));
    private static final Field RELIABILITY = Field.positive(
            Role.of(Content.FRACTION, Meaning.REQUIRED_RELIABILITY).as("requiredReliability"));
    private static final Field SAFETY = flag(Meaning.AFFECTS_SAFETY);
    private static final Field REDUNDANT = flag(Meaning.REDUNDANT);
    private static final Field AGES = flag(Meaning.AGE_RELATED);
    private static final Field DETECTABLE = flag(Meaning.FAILURE_DETECTABLE);
    private static final Field MONITORABLE = flag(Meaning.MONITORABLE);
    private static final Field ECONOMICAL = flag(Meaning.MONITORING_ECONOMICAL);

    private static final Field OPERATIONAL =
            Field.optionalFlag(Role.of(Content.TEXT).as("affectsOperation", "operational"));
    private static final Field TEST_INTERVAL =
            Field.positive(Role.of(Content.HOURS).as("testInterval"));
    private static final Field CLOCK = Field.choice(
            Role.of(Content.TEXT).as("clock"),
            Map.of("hours", "hours", "fh", "hours", "cycles", "cycles", "fc", "cycles"));
    private static final Field REPAIR =
            Field.choice(Role.of(Content.TEXT).as("repair"), Map.of("renewal", "renewal", "minimal", "minimal"));

    private static final Column EVENTS = Role.of(Content.TEXT).as("finds");
    public static final Field FINDS = new Field(EVENTS.field(), EVENTS, ProgrammeTables::finds);

    private static final Column COST_TABLE =
            Role.of(Content.TEXT, Meaning.COST_TABLE).as("costTable");
    private static final Pattern COST_POINT =
            Pattern.compile("(\\d{1,15}(?:\\.\\d+)?)=(\\d{1,15}(?:\\.\\d+)?(?:[eE][+-]?\\d{1,2})?)");

    private static final Column INSPECTION_COST =
            Role.of(Content.COST, Meaning.INSPECTION_COST).as("inspectionCost");
    private static final Column DEFECT_RATE =
            Role.of(Content.HOURLY_RATE, Meaning.DEFECT_RATE).as("defectRate");
    private static final DistributionColumns DELAY = new DistributionColumns("delay");

    public static final List<Field> STRATEGY_ITEMS =
            List.of(SAFETY, REDUNDANT, AGES, DETECTABLE, MONITORABLE, ECONOMICAL, OPERATIONAL);

    public static final List<Field> TASKS = Stream.of(
                    Stream.of(
                            FINDS,
                            FAILURE_COST,
                            REPAIR,
                            new Field("costTable", COST_TABLE, ProgrammeTables::costTable)),
                    new DistributionColumns("life").fieldsUnder("life"))
            .flatMap(fields -> fields)
            .toList();

    public static final List<Field> PLAN_ITEMS = Stream.of(
                    Stream.of(
                            SAFETY,
                            REDUNDANT,
                            DETECTABLE,
                            MONITORABLE,
                            ECONOMICAL,
                            OPERATIONAL,
                            FAILURE_COST,
                            RELIABILITY,
                            Field.optionalFlag(fact(Meaning.AGE_RELATED)),
                            TEST_INTERVAL,
                            CLOCK,
                            REPAIR),
                    Stream.of(
                            FINDS,
                            new Field("inspection/cost", INSPECTION_COST, ProgrammeTables::inspectionCost),
                            Field.positive(DEFECT_RATE).at("inspection/defectRate")),
                    DELAY.fieldsUnder("inspection/delay"))
            .flatMap(fields -> fields)
            .toList();

    private ProgrammeTables() {}

    private static Field flag(Meaning fact) {
        return Field.flag(fact(fact));
    }

    private static Column fact(Meaning fact) {
        return Role.of(Content.TEXT, fact).with(Meaning.YES, Meaning.NO).as(Words.of(fact));
    }

    /** An event's name may hold a comma, so only semicolons and line breaks part them. */
    private static @Nullable List<String> finds(Line line) {
        return line.isBlank(EVENTS)
                ? null
                : Stream.of(line.text(EVENTS).split("[;\\r\\n]", -1))
                        .map(name -> NameMatcher.tidy(name).strip())
                        .filter(name -> !name.isEmpty())
                        .toList();
    }

    /** The columns of an inspection model are filled in together, or not at all. */
    private static @Nullable Double inspectionCost(Line line) {
        if (DELAY.areFilledIn(line)) {
            return line.positive(INSPECTION_COST);
        }
        if (line.has(INSPECTION_COST) || line.has(DEFECT_RATE)) {
            line.fault(
                    INSPECTION_COST,
                    "An inspection model needs the distribution of the delay from defect to failure. Give its"
                            + " type in the column 'delay', and its parameters in their own columns.");
        }
        return null;
    }

    private static @Nullable List<Map<String, Double>> costTable(Line line) {
        if (line.isBlank(COST_TABLE)) {
            return null;
        }
        List<Map<String, Double>> points = new ArrayList<>();
        for (String pair : line.text(COST_TABLE).split("\\s+", -1)) {
            Matcher parts = COST_POINT.matcher(pair);
            if (parts.matches() && Double.parseDouble(parts.group(1)) > 0) {
                points.add(
                        Map.of("interval", Double.valueOf(parts.group(1)), "costRate", Double.valueOf(parts.group(2))));
            } else {
                line.fault(
                        COST_TABLE,
                        "The entry " + Words.quote(pair)
                                + " must have the form interval=costRate, for example 500=1.25.");
            }
        }
        return points;
    }
}
