package periodica.safety;

import java.util.List;
import periodica.core.Internal;
import periodica.safety.tree.FaultTree;

/** All that an {@link Assessment} takes: the situations of a tree, and the terms on which they are assessed. */
@Internal
public record Norms(FaultTree tree, Assessment.Terms terms, List<Assessment.Question> questions) {}
