package periodica.programme.api;

import org.jspecify.annotations.Nullable;
import periodica.programme.ItemLife;
import periodica.programme.ItemStudy;

/**
 * An item of a plan, with what its records and its study have shown.
 *
 * @param eventRate the upper bound of its rate, if the event of its name needs that
 */
record StudiedItem(
        ItemSpec spec,
        ItemLife life,
        ItemStudy study,
        @Nullable Double eventRate) {}
