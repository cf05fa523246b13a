package periodica.fleet;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import periodica.core.NameMatcher;

/**
 * Names the positions of the units that no row mentions. They are in the positions that other aircraft of their type name, and
 * that their own aircraft does not. Without them, a position would have only the hours of the aircraft on which it had a removal.
 */
final class PositionNames {
    /** The name of the positions that no row of any aircraft of the type names. */
    private static final String OTHER = "other";

    private final History history;
    private final Map<String, Map<String, String>> byType = new HashMap<>();

    /** Some units of a stay, with the name of their position; null if that is not known. */
    record Share(@Nullable String name, int units) {}

    PositionNames(History history, List<Aircraft> aircraft) {
        this.history = history;
        for (Aircraft each : aircraft) {
            Map<String, String> names = byType.computeIfAbsent(each.type(), type -> new LinkedHashMap<>());
            for (Stay stay : history.on(each)) {
                if (stay.position() != null) {
                    names.putIfAbsent(NameMatcher.key(stay.position()), stay.position());
                }
            }
        }
    }

    List<Share> of(Stay stay) {
        Map<String, String> names = byType.getOrDefault(stay.aircraft().type(), Map.of());
        int quantity = history.part().quantityOn(stay.aircraft()).units();
        boolean isMentioned = stay.before() != null || stay.row() != null;
        if (stay.position() != null || names.size() > quantity || (isMentioned && quantity > 1)) {
            return List.of(new Share(stay.position(), stay.count()));
        }
        Set<String> taken = new HashSet<>();
        for (Stay other : isMentioned ? List.<Stay>of() : history.on(stay.aircraft())) {
            if (other.position() != null) {
                taken.add(NameMatcher.key(other.position()));
            }
        }
        List<Share> shares = new ArrayList<>();
        names.entrySet().stream()
                .filter(name -> !taken.contains(name.getKey()))
                .limit(stay.count())
                .forEach(name -> shares.add(new Share(name.getValue(), 1)));
        if (shares.size() < stay.count()) {
            shares.add(new Share(OTHER, stay.count() - shares.size()));
        }
        return shares;
    }
}
