package periodica.web.contract;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import periodica.core.Fault;
import periodica.core.Internal;
import periodica.core.Words;

/** A place in a request, at which faults can be reported. Its pointer is worked out only if one is. */
public record Place(Consumer<Fault> faults, Supplier<String> pointer) {
    /** Returns a place for building from a request that has been checked already, and so has no fault to report. */
    public static Place unchecked() {
        return new Place(
                fault -> {
                    throw new IllegalStateException("A request that was checked has a fault at " + fault.pointer());
                },
                () -> "");
    }

    /** Returns the place of a field or an item within this one. */
    public Place at(Object key) {
        return new Place(faults, () -> pointer.get() + "/" + escape(key.toString()));
    }

    public void fault(String detail) {
        faults.accept(Fault.at(pointer.get(), detail));
    }

    /** Reports each name that an earlier item has taken, and returns all the names. */
    public <T> Set<String> distinctNames(List<T> items, Function<T, String> name) {
        Set<String> names = new LinkedHashSet<>();
        for (int i = 0; i < items.size(); i++) {
            if (!names.add(name.apply(items.get(i)))) {
                at(i).fault("The name " + Words.quote(name.apply(items.get(i))) + " is used twice.");
            }
        }
        return names;
    }

    /** Reports a name that is not among those known; {@code kind} says what it should have named. */
    public void mustName(String kind, String name, Set<String> known) {
        if (!known.contains(name)) {
            fault("There is no " + kind + " " + Words.quote(name) + "." + Words.suggest(name, known));
        }
    }

    /** Reports a confidence level below one half, which is probably a significance level. */
    @Internal
    public void mustBeConfidence(@Nullable Double level) {
        if (level != null && level > 0 && level < 0.5) {
            fault("The confidence level must be at least 0.5. For a significance level of 5%, give 0.95.");
        }
    }

    /** Writes a key as a part of a JSON pointer. */
    public static String escape(String key) {
        return key.replace("~", "~0").replace("/", "~1");
    }
}
