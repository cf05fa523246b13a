package periodica.estimation.api;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import periodica.core.Budget;
import periodica.core.Fault;
import periodica.core.Faults;
import periodica.core.Warning;
import periodica.estimation.Bounds;
import periodica.estimation.lifedata.ModelFit;
import periodica.estimation.repairable.MeanCumulative;
import periodica.estimation.repairable.RecurrentAnalysis;
import periodica.estimation.repairable.RepairHistory;
import periodica.estimation.repairable.RepairRecord;
import periodica.formats.records.RepairLog;
import periodica.formats.table.TableFile;
import periodica.formats.table.TableOptions;
import periodica.formats.table.TableReport;
import periodica.web.contract.Limit;
import periodica.web.contract.Limits;
import periodica.web.files.Uploads;

@Service
class RecurrentService {

    /** A record, in its unit's history, in the fit and in the curve. */
    private static final long BYTES_PER_RECORD = 400;

    private final Limits limits;

    RecurrentService(Limits limits) {
        this.limits = limits;
    }

    RecurrentAnswer answer(RecurrentRequest request) {
        List<RepairRecord> records = new ArrayList<>();
        request.records()
                .forEach(each -> records.add(new RepairRecord(
                        each.unit(),
                        each.time(),
                        each.status() == RecurrentRequest.Status.FAILURE,
                        each.entry(),
                        records.size())));
        return answer(records, request.confidence(), (index, detail) -> Fault.at("/records/" + index, detail), null);
    }

    RecurrentAnswer answer(
            Uploads files, TableOptions table, RepairLog columns, RecurrentRequest.RecurrentOptions options) {
        TableFile file = files.table("records", table);
        List<RepairRecord> records = new ArrayList<>();
        TableReport report = columns.read(file, rows -> limits.require(Limit.RECORDS, rows), records::add);
        return answer(
                records,
                options.confidence(),
                (row, detail) -> file.upload().locate(Fault.inRow(row, null, detail)),
                report);
    }

    private static RecurrentAnswer answer(
            List<RepairRecord> records,
            @Nullable Double asked,
            BiFunction<Integer, String, Fault> atRecord,
            @Nullable TableReport file) {
        Budget.need(BYTES_PER_RECORD * records.size());
        Faults faults = new Faults();
        List<RepairHistory> units =
                RepairHistory.of(records, (position, detail) -> faults.add(atRecord.apply(position, detail)));
        faults.throwIfAny();
        double confidence = Objects.requireNonNullElse(asked, Bounds.DEFAULT_CONFIDENCE);
        RecurrentAnalysis analysis = RecurrentAnalysis.of(units, confidence);
        List<Warning> warnings = new ArrayList<>(file == null ? List.of() : file.warnings());
        warnings.addAll(analysis.warnings());
        return new RecurrentAnswer(
                units.size(),
                analysis.data().failures(),
                analysis.data().exposure(),
                confidence,
                analysis.powerLaw() instanceof ModelFit.Found fit ? RecurrentAnswer.PowerLaw.of(fit) : null,
                analysis.powerLaw() instanceof ModelFit.None none ? none.reason() : null,
                analysis.laplace(),
                analysis.trend(),
                CurveThinning.of(MeanCumulative.of(units), "The mean cumulative function shows", warnings),
                file == null ? null : file.reading(),
                warnings,
                RecurrentAnalysis.ASSUMPTIONS);
    }
}
