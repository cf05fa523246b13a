package periodica.fleet;

import periodica.estimation.lifedata.ObservedLife;

/** A stay, with the ages of its unit at the start and at the end. */
public record AgedStay(Stay stay, ObservedLife life, Source source) {
    /** How the age is known. */
    enum Source {
        /** From what came before the stay: the previous removal, the unit's earlier stays, or a new aircraft. */
        HISTORY,
        /** From the unit's own row, where the history would have given one too. */
        ROW,
        /** From the unit's own row alone. */
        ONLY_ROW,
        /** Not at all. The life then has the least age that the unit reached. */
        UNKNOWN
    }

    public boolean isAgeKnown() {
        return source != Source.UNKNOWN;
    }

    /** Returns the age at the end of the stay, or its lower bound if the age is not known. */
    public double age() {
        return life.record().time();
    }
}
