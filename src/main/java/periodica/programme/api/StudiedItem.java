package periodica.programme.api;

import org.jspecify.annotations.Nullable;
import periodica.programme.ItemStudy;

/**
 * An item of a plan, with what its records and its study have shown.
 *
 * @param eventRate the upper bound of its rate, if the event of its name needs that
 * @param rateDoubt why that rate may be too low, as the end of a sentence; null if there is no such reason
 */
record StudiedItem(
        ItemSpec spec,
        ItemStudy study,
        @Nullable Double eventRate,
        @Nullable String rateDoubt) {}
