package periodica.safety.uncertainty;

import java.util.List;
import periodica.safety.tree.Deviate;

/**
 * The uncertain failure rate of an item, which is one number for all its events.
 *
 * @param events their names, which may be those of members of a common-cause group
 */
public record UncertainRate(String item, Deviate deviate, List<String> events) {}
