package periodica.fleet.investigation;

import periodica.core.Words;

/** Something with which the removal rate of a part may be associated. */
public enum Factor implements Term {
    AIRCRAFT("the aircraft"),
    TYPE("the aircraft type"),
    BASE("the base"),
    POSITION("the position"),
    PART_NUMBER("the part number"),
    SHOP("the shop"),
    SEASON("the season");

    private final String noun;

    Factor(String noun) {
        this.noun = noun;
    }

    @Override
    @SuppressWarnings("EnumOrdinal") // The index is only a place in an array.
    public int index() {
        return ordinal();
    }

    @Override
    public String word() {
        return Words.of(this);
    }

    @Override
    public String noun() {
        return noun;
    }
}
