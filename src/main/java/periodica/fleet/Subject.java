package periodica.fleet;

import org.jspecify.annotations.Nullable;

/**
 * What a figure is about: a part, a whole family, or one part number of a family.
 *
 * @param member null unless it is one part number of a family
 */
public record Subject(History history, @Nullable String member) {
    public String name() {
        return member == null ? part().name() : member;
    }

    public Part part() {
        return history.part();
    }

    public boolean isWholeFamily() {
        return member == null && part().isFamily();
    }

    boolean includes(Stay stay) {
        return member == null || member.equals(stay.partNumber());
    }
}
