package periodica.safety.api;

import periodica.core.Internal;

/** Gives other routes the answer of /safety/assessment. */
@Internal
public interface Assessor {
    /** Takes a tree in which every event has its figure, and every hidden one its interval. */
    AssessmentAnswer assess(SafetySpec safety);
}
