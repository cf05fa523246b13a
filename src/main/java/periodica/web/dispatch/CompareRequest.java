package periodica.web.dispatch;

import org.jspecify.annotations.Nullable;
import periodica.web.contract.Place;
import periodica.web.contract.SelfChecking;
import periodica.web.json.RawJson;

/**
 * Two requests for the same computation, before and after an improvement.
 *
 * @param path The path of any JSON route, such as /intervals/damage-peak.
 * @param before The request for the route that describes the case before the improvement.
 * @param after The request for the route that describes the case after the improvement.
 * @param match How the entries of lists are paired: position (the default) pairs them by their place in the list, and
 *     name pairs them by their name, top event, events or time.
 */
record CompareRequest(
        String path,
        RawJson before,
        RawJson after,
        @Nullable Match match) implements SelfChecking {
    enum Match {
        POSITION,
        NAME
    }

    @Override
    public void check(Place place) {
        if (Dispatcher.route(path).equals("/compare")) {
            place.at("path").fault("A comparison cannot be used inside another comparison.");
        }
    }
}
