package periodica.fleet.log;

/** An alert level that has been approved, in the unit of the rate that it applies to. */
public record LevelEntry(Origin origin, AlertSubject subject, String name, double level) {}
