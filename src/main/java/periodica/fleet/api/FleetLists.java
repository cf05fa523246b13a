package periodica.fleet.api;

import java.util.List;
import org.jspecify.annotations.Nullable;
import periodica.formats.table.DateOrder;
import periodica.web.contract.SentInputs;

/** The fields in which a JSON request gives a fleet's records. */
public interface FleetLists {
    @Nullable
    List<FleetFields.DatedRemoval> removals();

    @Nullable
    List<FleetFields.MonthFlown> utilisation();

    @Nullable
    List<FleetFields.FittedPart> parts();

    @Nullable
    List<FleetFields.ListedAircraft> aircraft();

    @Nullable
    List<FleetFields.InstalledUnit> installed();

    @Nullable
    DateOrder dateOrder();

    SentInputs sent();
}
