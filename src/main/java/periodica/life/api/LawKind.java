package periodica.life.api;

import java.util.List;
import periodica.core.Internal;
import periodica.life.LawType;

/** What a request may give as a law's type: a {@link LawType}, which has parameters, or a law of components. */
@Internal
public enum LawKind {
    EXPONENTIAL,
    WEIBULL,
    LOGNORMAL,
    NORMAL,
    GAMMA,
    MIXTURE,
    COMPETING;

    boolean isCompound() {
        return this == MIXTURE || this == COMPETING;
    }

    List<String> parameters() {
        return isCompound() ? List.of() : LawType.valueOf(name()).parameters();
    }
}
