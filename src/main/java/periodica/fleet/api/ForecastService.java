package periodica.fleet.api;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import periodica.core.Assumption;
import periodica.core.Budget;
import periodica.core.Warning;
import periodica.core.WarningCode;
import periodica.core.Words;
import periodica.fleet.forecast.Forecast;
import periodica.formats.records.UnitList;
import periodica.formats.table.TableOptions;
import periodica.formats.table.TableReport;
import periodica.life.LifeLaw;
import periodica.life.api.Law;
import periodica.web.contract.Limit;
import periodica.web.contract.Limits;
import periodica.web.contract.SentInputs;
import periodica.web.contract.UsedOptions;
import periodica.web.files.Uploads;

@Service
class ForecastService {
    private static final double DEFAULT_CONFIDENCE = 0.9;

    /** An age, in the map and as a residual life. */
    private static final long BYTES_PER_AGE = 150;

    /**
     * The distribution is doubted if it gives the oldest unit's age, in a fleet of this size, a smaller probability.
     */
    private static final double UNLIKELY = 1e-3;

    private static final Assumption FAILURES_ONLY = new Assumption(
            "failuresOnly",
            "The units are assumed to fail independently. Scheduled removals and no-fault-found"
                    + " removals are not counted, and do not make a unit new again. The forecast range does not"
                    + " include the uncertainty of a fitted life distribution.");

    private static final Assumption REPLACED_BY_NEW = new Assumption(
            "replacedByNew",
            "A failed unit is assumed to be replaced immediately by a unit that is as good as new and"
                    + " has the same life distribution.");

    private final Limits limits;

    ForecastService(Limits limits) {
        this.limits = limits;
    }

    ForecastAnswer answer(ForecastRequest request) {
        SortedMap<Double, Long> countsByAge = new TreeMap<>();
        request.units().forEach(units -> add(units.age(), Objects.requireNonNullElse(units.count(), 1L), countsByAge));
        return answer(
                request.life(),
                countsByAge,
                new ForecastRequest.ForecastOptions(request.horizons(), request.replaced(), request.confidence()),
                null,
                request.sent());
    }

    ForecastAnswer answer(
            Uploads files, TableOptions table, UnitList columns, Law life, ForecastRequest.ForecastOptions options) {
        SortedMap<Double, Long> countsByAge = new TreeMap<>();
        TableReport report = columns.read(
                files.table("units", table),
                rows -> limits.require(Limit.RECORDS, rows),
                (age, count) -> add(age, count, countsByAge));
        return answer(life, countsByAge, options, report, files.sent());
    }

    private static void add(double age, long count, SortedMap<Double, Long> countsByAge) {
        countsByAge.merge(age, count, Long::sum);
        Budget.need(BYTES_PER_AGE * countsByAge.size());
    }

    private static ForecastAnswer answer(
            Law life,
            SortedMap<Double, Long> countsByAge,
            ForecastRequest.ForecastOptions options,
            @Nullable TableReport file,
            SentInputs sent) {
        LifeLaw law = life.toLaw();
        double confidence = Objects.requireNonNullElse(options.confidence(), DEFAULT_CONFIDENCE);
        boolean replaced = !Boolean.FALSE.equals(options.replaced());
        List<Forecast.Prediction> predictions = Forecast.of(
                law,
                countsByAge,
                options.horizons().stream().mapToDouble(Double::doubleValue).toArray(),
                replaced,
                confidence);
        List<Warning> warnings = new ArrayList<>(file == null ? List.of() : file.warnings());
        double units =
                countsByAge.values().stream().mapToDouble(Long::doubleValue).sum();
        if (units > 0 && units * law.survival(countsByAge.lastKey()) < UNLIKELY) {
            warnings.add(
                    WarningCode.AGE_BEYOND_LAW.warning(
                            "The oldest unit has an age of " + Words.number(countsByAge.lastKey())
                                    + ", which almost no unit would reach according to this life distribution. Check that the"
                                    + " distribution applies to these units, and that it uses the same time unit as their ages."));
        }
        return new ForecastAnswer(
                options.horizons(),
                predictions.stream().map(Forecast.Prediction::expected).toList(),
                predictions.stream().map(Forecast.Prediction::lower).toList(),
                predictions.stream().map(Forecast.Prediction::upper).toList(),
                confidence,
                file == null ? null : file.reading(),
                warnings,
                replaced
                        ? List.of(Assumption.GIVEN_LAWS, FAILURES_ONLY, REPLACED_BY_NEW)
                        : List.of(Assumption.GIVEN_LAWS, FAILURES_ONLY),
                sent.provenance(UsedOptions.NONE
                        .with("life", life)
                        .with("horizons", options.horizons())
                        .with("replaced", replaced)
                        .with("confidence", confidence)));
    }
}
