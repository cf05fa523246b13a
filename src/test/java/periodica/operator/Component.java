package periodica.operator;

import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;

/** The truth about one part of a synthetic operator. Its life is a Weibull distribution in hours. */
final class Component {
    final String name;
    final int chapter;
    final double shape;
    final double scale;
    final Map<String, Integer> quantities = new LinkedHashMap<>();
    int turnaroundDays = 30;

    /** A failed unit below this age is repaired, and any other is overhauled. If it is 0, the records have no workscopes. */
    double overhaulAge;

    double noFaultRate;
    double robberyRate;

    /** So many units come off with no fault found about every 400 hours. */
    int rogues;

    Map<String, Double> hazardAtBase = Map.of();
    Map<String, Double> hazardAfterShop = Map.of();

    /** By base, the first day on which units are installed with the second part number of the family. */
    Map<String, LocalDate> modifiedFrom = Map.of();

    double modifiedHazard = 1;

    Component(String name, int chapter, double shape, double scale) {
        this.name = name;
        this.chapter = chapter;
        this.shape = shape;
        this.scale = scale;
    }

    Component on(Airframe.Type type, int quantity) {
        quantities.put(type.name(), quantity);
        return this;
    }

    Component with(Consumer<Component> facts) {
        facts.accept(this);
        return this;
    }

    boolean isFamily() {
        return !modifiedFrom.isEmpty();
    }

    String partNumber(boolean modified) {
        return isFamily() ? name + (modified ? " -02" : " -01") : name;
    }
}
