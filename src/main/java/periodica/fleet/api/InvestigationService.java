package periodica.fleet.api;

import java.time.YearMonth;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.springframework.stereotype.Service;
import periodica.core.InvalidInputException;
import periodica.fleet.Fleet;
import periodica.fleet.api.InvestigationRequest.InvestigationOptions;
import periodica.fleet.investigation.FactorFinding;
import periodica.fleet.investigation.Investigation;
import periodica.fleet.investigation.Investigation.Question;
import periodica.fleet.log.Clock;
import periodica.formats.fleet.FleetTableOptions;
import periodica.formats.table.TableOptions;
import periodica.web.contract.Limit;
import periodica.web.contract.Limits;
import periodica.web.contract.UsedOptions;
import periodica.web.files.Uploads;

@Service
class InvestigationService {
    private static final int NUMBERS_OF_AN_AIRCRAFT = 6;

    private final Limits limits;

    InvestigationService(Limits limits) {
        this.limits = limits;
    }

    InvestigationAnswer answer(InvestigationRequest request) {
        return answer(FleetInput.of(request), request.options());
    }

    InvestigationAnswer answer(
            Uploads files,
            TableOptions table,
            FleetTableOptions columns,
            StatusOptions status,
            InvestigationOptions options) {
        return answer(FleetInput.of(files, table, columns, status.toListOptions(), Clock.HOURS, limits), options);
    }

    private InvestigationAnswer answer(FleetInput input, InvestigationOptions options) {
        Fleet fleet = input.ofType(
                Fleet.asOf(input.log(), List.of(), input.month(options.asOf()), Clock.HOURS), options.type());
        Question question = question(input, fleet, options);
        limits.require(
                Limit.ANSWER_NUMBERS,
                (long) NUMBERS_OF_AN_AIRCRAFT * fleet.aircraft().size());
        Investigation found = new Investigation(fleet, question);
        Map<String, FactorFinding> factors = new LinkedHashMap<>();
        found.factors().forEach((factor, finding) -> factors.put(factor.word(), finding));
        return new InvestigationAnswer(
                question.subject().name(),
                question.first().toString(),
                fleet.last().toString(),
                found.conclusion(),
                found.causes(),
                found.rogues(),
                factors,
                found.adjustedFor(),
                found.testsAdjustedFor(),
                found.notAnalysed(),
                found.unscheduled(),
                found.unitHours(),
                question.confidence(),
                input.readings(),
                input.warningsWith(found.warnings()),
                found.assumptions(),
                input.sent()
                        .provenance(UsedOptions.NONE
                                .with("part", question.subject().name())
                                .with("by", options.by())
                                .with("confidence", question.confidence())
                                .with("newAtStart", question.newAtStart())
                                .with("from", question.first().toString())
                                .with("asOf", fleet.last().toString())
                                .with("type", options.type())));
    }

    private static Question question(FleetInput input, Fleet fleet, InvestigationOptions options) {
        YearMonth first = Objects.requireNonNullElse(input.month("from", options.from()), fleet.first());
        if (first.isAfter(fleet.last())) {
            throw new InvalidInputException(input.faultAt(
                    "from", "The first month must not be after the last month, which is " + fleet.last() + "."));
        }
        return new Question(
                fleet.parts(List.of(options.part()), detail -> input.faultAt("part", detail))
                        .get(0),
                options.by(),
                Objects.requireNonNullElse(options.confidence(), Question.DEFAULT_CONFIDENCE),
                Boolean.TRUE.equals(options.newAtStart()),
                first);
    }
}
