package periodica.interval.peak;

/** The probabilities of a few watched sets over time, which can be read at any time in any order. */
interface Course {
    Reading read(int watched, double time);

    /** Returns how far, from this time on, any set can be from its settled band; see {@link LongRun#unsettled}. */
    double unsettled(double time);

    /** Returns a bound on the absolute error of the probabilities read so far. */
    double neglected();

    /** Returns how many times longer than it takes to settle a faint hump could still be seen. */
    double sight();
}
