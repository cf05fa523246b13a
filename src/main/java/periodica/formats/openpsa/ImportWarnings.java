package periodica.formats.openpsa;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import periodica.core.Assumption;
import periodica.core.Warning;
import periodica.core.WarningCode;
import periodica.core.Words;

/** Collects what in a model was passed over, or could be read in another way. */
final class ImportWarnings {
    /** A value in one of these needs no converting, since the format's failure models work in hours. */
    private static final Set<String> PLAIN_UNITS = Set.of("", "bool", "int", "float", "demands", "hours", "hours-1");

    private final Set<String> otherUnits = new LinkedHashSet<>();
    private final List<String> passedOver = new ArrayList<>();
    private boolean histogram;
    private boolean deviate;

    /** Takes each expression that is evaluated, and each parameter's definition. */
    void note(Element element) {
        String unit = element.attributes().getOrDefault("unit", "");
        if (!PLAIN_UNITS.contains(unit)) {
            otherUnits.add(unit + " for " + nameOf(element));
        }
        histogram |= element.tag().equals("histogram");
        deviate |= element.tag().endsWith("-deviate");
    }

    void passOver(Element definition) {
        passedOver.add(nameOf(definition));
    }

    List<Warning> warnings() {
        List<Warning> warnings = new ArrayList<>();
        if (!otherUnits.isEmpty()) {
            warnings.add(WarningCode.UNITS_NOT_CONVERTED.warning(
                    "These units are not hours, and they were not converted: " + Words.list(List.copyOf(otherUnits))
                            + ". The result is valid only if all rates and times, including the parameter time, use the"
                            + " same time unit."));
        }
        if (histogram) {
            warnings.add(WarningCode.HISTOGRAM_MEAN.warning(
                    "Each histogram was replaced by the mean of its bin values, weighted by the bin widths, as"
                            + " the Open-PSA format specifies. Other tools can differ: SCRAM reads the values as"
                            + " weights, and gets a different mean."));
        }
        WarningCode.EVENT_TREES_IGNORED
                .about(
                        passedOver,
                        listed ->
                                "Event trees are not supported, so these elements were ignored, together with any house"
                                        + " event or parameter that they set: " + listed + ".")
                .ifPresent(warnings::add);
        return warnings;
    }

    boolean hasDeviates() {
        return deviate || histogram;
    }

    List<Assumption> assumptions() {
        return hasDeviates()
                ? List.of(new Assumption(
                        "deviatesByMean",
                        "Unless it is sampled, each random deviate is replaced by its mean. If several events share a deviate, the true"
                                + " mean probability of the top event can be higher."))
                : List.of();
    }

    private static String nameOf(Element element) {
        return element.attributes().getOrDefault("name", element.tag());
    }
}
