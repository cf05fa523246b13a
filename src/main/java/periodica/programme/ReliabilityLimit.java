package periodica.programme;

import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import periodica.core.Assumption;
import periodica.core.Warning;
import periodica.core.Words;
import periodica.estimation.LifeData;
import periodica.estimation.RateEstimate;
import periodica.estimation.SafeAge;
import periodica.interval.Inspection;
import periodica.life.LifeLaw;
import periodica.numerics.Decimals;
import periodica.numerics.Roots;

/** Finds the longest interval that is shown to keep an item's required reliability, or says what evidence is missing. */
record ReliabilityLimit(Item item, double required, LifeData data, double confidence, ItemNotes notes) {
    private static final Assumption WEIBULL_TAIL = new Assumption(
            "weibullTail",
            "The records alone do not prove the limit. It rests on a Weibull law for the earliest failures, so a weak"
                    + " batch or a random cause that the records hardly show would make it too long.");
    private static final Assumption HAZARD_NOT_FALLING = new Assumption(
            "hazardNotFalling", "The limit rests on a constant rate, and is too long if new parts fail more often.");
    private static final Assumption BEST_ESTIMATE = new Assumption(
            "bestEstimate",
            "Safety is not affected, so the limit rests on the best estimate, with no margin for its error.");

    /** For a part that is renewed at each interval. */
    OptionalDouble ofAge(@Nullable LifeLaw law) {
        if (law != null && !item.facts().affectsSafety()) {
            if (!SafeAge.recordsRefute(law, data.withoutInstantFailures())) {
                return byFittedLaw(law);
            }
            notes.say(
                    "By some age far more units had failed than the fitted law allows, so it does not set the limit.");
        }
        SafeAge safe = SafeAge.of(data, Decimals.minusLog(required), confidence);
        if (safe.age() == 0) {
            return notShown(
                    data.failures() + data.suspensions() == 0
                            ? "there are no records. Add its failures and its survivors"
                            : "the records show it for no age, since units failed, or may have failed, too early."
                                    + " Add units watched from new, or the ages at which failed units were last good");
        }
        warnOfRecords(safe.age());
        String basis = switch (safe.basis()) {
            case RECORDS -> "the records alone show";
            case WEIBULL -> {
                notes.assume(WEIBULL_TAIL);
                yield "a Weibull law, held to the early failures and to the mean age seen, shows";
            }
            case CONSTANT_RATE -> {
                notes.assume(HAZARD_NOT_FALLING);
                yield "a constant rate, held to the early failures and to the mean age seen, shows";
            }
        };
        return shown(
                safe.age(),
                "With a one-sided confidence of " + Words.number(50 + 50 * confidence) + "%, " + basis
                        + " a reliability of " + required + " up to ");
    }

    /** For a part that is inspected at each interval; {@code model} is null if the inputs give none. */
    OptionalDouble betweenInspections(@Nullable Inspection model) {
        Item.Monitoring monitoring = item.monitoring();
        if (monitoring == null) {
            return notShown("an inspection does not renew the item, so its life law cannot show it."
                    + " Give 'inspection', with the law of the delay and a 'defectRate'");
        }
        if (model == null || (monitoring.defectRate() == null && item.facts().affectsSafety())) {
            return notShown("give a 'defectRate' that counts the defects found at inspections too."
                    + " Failures alone cannot show it for a safety item, since inspections prevent most of them");
        }
        double fewest = data.exposure() > 0
                ? RateEstimate.of(data.failures(), data.exposure(), confidence).lower()
                : 0;
        if (fewest > model.defectRate()) {
            return notShown("the records show at least " + Words.brief(fewest)
                    + " failures per hour, which is more than its 'defectRate'. Count the failures among the defects");
        }
        double allowed = Decimals.minusLog(required);
        Inspection.ASSUMPTIONS.forEach(notes::assume);
        return shown(
                Roots.ofRising(time -> model.defectRate() * time * model.failureShare(time) - allowed, 1)
                        .orElse(0),
                "The chance of no failure between two inspections falls to " + required + " at ");
    }

    private OptionalDouble byFittedLaw(LifeLaw law) {
        double age = law.timeAtHazard(Decimals.minusLog(required));
        notes.assume(BEST_ESTIMATE);
        warnOfRecords(age);
        return shown(age, "The fitted reliability falls to " + required + " at ");
    }

    private void warnOfRecords(double limit) {
        if (limit > data.oldest()) {
            notes.warn(new Warning(
                    "limitBeyondRecords", "The required reliability sets a limit that no unit has reached yet."));
        }
        if (limit <= data.youngestWatched()) {
            notes.warn(new Warning(
                    "noYoungUnits",
                    "No unit was watched at an age below the limit, so early failures could not show."));
        }
        if (!item.facts().failureDetectable() && data.exactFailures() > 0) {
            notes.warn(new Warning(
                    "hiddenFailureAges",
                    "The failure is hidden, yet the records give exact ages for it. If those are the ages at which it"
                            + " was found, the limit is too long: give 'lastGood'."));
        }
    }

    private OptionalDouble shown(double hours, String reason) {
        notes.say(reason + Words.brief(hours) + " hours.");
        return OptionalDouble.of(hours);
    }

    private OptionalDouble notShown(String why) {
        notes.say("The required reliability of " + required + " is not shown: " + why + ".");
        return OptionalDouble.empty();
    }
}
