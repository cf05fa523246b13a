package periodica.safety.exposure;

/**
 * The checks of one event over an aircraft's service life. Check k is done before the flight that would pass k times the
 * interval, so nested checks coincide whatever the flight time. Check 0 is the delivery of the new aircraft.
 *
 * @param interval in flights; it is at least 1, and need not be a whole number
 * @param life the flights of the service life
 */
record DueChecks(double interval, int life) {
    /** A quotient of decimals that is relatively this close to a whole number is that number. */
    private static final double ROUNDING = 1e-13;

    /** Returns the number of checks, including check 0. */
    int count() {
        int last = wholePart(life / interval);
        return flightsBefore(last) < life ? last + 1 : last;
    }

    /** Returns how many flights have been made before a check, or the whole life if the check comes too late. */
    int flightsBefore(int check) {
        return Math.min(life, wholePart(check * interval));
    }

    /** Returns how many flights were made between the last check and a flight of the life. */
    int flownSinceCheck(int flight) {
        int check = wholePart((flight + 1) / interval);
        while (flightsBefore(check) > flight) {
            check--;
        }
        return flight - flightsBefore(check);
    }

    /** Returns after how many checks their pattern repeats, or their count if it does not repeat within the life. */
    int period() {
        int count = count();
        int check = 1;
        while (check < count && wholePart(check * interval) < check * interval * (1 - ROUNDING)) {
            check++;
        }
        return check;
    }

    /** Returns the greatest number of flights between two checks. */
    int longestGap() {
        return (int) Math.min(life, Math.ceil(interval * (1 - ROUNDING)));
    }

    /** Returns how many intervals fit into an age in flights, and at least one. */
    int within(double age) {
        return Math.max(1, wholePart(age / interval));
    }

    private static int wholePart(double value) {
        return (int) (value * (1 + ROUNDING));
    }
}
