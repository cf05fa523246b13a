package periodica.programme.api;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import periodica.core.Warning;
import periodica.formats.programme.TaskTableOptions;
import periodica.formats.table.FileReading;
import periodica.formats.table.TableOptions;
import periodica.programme.Strategy;
import periodica.programme.api.StrategyAnswer.ChosenStrategy;
import periodica.programme.item.FailureEffect;
import periodica.web.contract.SentInputs;
import periodica.web.contract.UsedOptions;
import periodica.web.files.Uploads;

@Service
class StrategyService {
    private final ProgrammeUploads uploads;

    StrategyService(ProgrammeUploads uploads) {
        this.uploads = uploads;
    }

    StrategyAnswer answer(StrategyRequest request) {
        return answer(request, null, List.of(), request.sent());
    }

    StrategyAnswer answer(Uploads files, TableOptions options, TaskTableOptions columns) {
        ProgrammeUploads.Read<StrategyRequest> read = uploads.strategy(files, options, columns);
        return answer(read.request(), read.readings().get("items"), read.warnings(), files.sent());
    }

    private static StrategyAnswer answer(
            StrategyRequest request, @Nullable FileReading reading, List<Warning> ofFile, SentInputs sent) {
        List<ChosenStrategy> chosen = new ArrayList<>();
        List<String> futile = new ArrayList<>();
        for (StrategyRequest.StrategyItem item : request.items()) {
            Strategy.Facts facts = new Strategy.Facts(
                    item.affectsSafety(),
                    item.redundant(),
                    item.ageRelated(),
                    item.failureDetectable(),
                    item.monitorable(),
                    item.monitoringEconomical());
            Strategy.Choice choice = Strategy.choose(facts);
            FailureEffect effect = FailureEffect.of(facts, Boolean.TRUE.equals(item.affectsOperation()));
            chosen.add(new ChosenStrategy(
                    item.name(), choice.strategy(), choice.reasons(), effect.category(), effect.task()));
            if (choice.strategy().isFutile(item.ageRelated())) {
                futile.add(item.name());
            }
        }
        return new StrategyAnswer(
                chosen,
                reading,
                Stream.concat(ofFile.stream(), Strategy.hardTimeWithoutAgeing(futile).stream())
                        .toList(),
                sent.provenance(UsedOptions.NONE));
    }
}
