package periodica.core;

import java.util.ArrayList;
import java.util.List;

/** Collects an input's faults so that they are reported together. */
public final class Faults {
    /** Reading stops at this many: a million-row file with one wrong column needs no million messages. */
    static final int MOST = 100;

    private final List<Fault> found = new ArrayList<>();

    public void add(Fault fault) {
        found.add(fault);
        if (found.size() >= MOST) {
            throwIfAny();
        }
    }

    public void throwIfAny() {
        if (!found.isEmpty()) {
            throw new InvalidInputException(found);
        }
    }
}
