package periodica.markov.exact;

import periodica.numerics.BigComplex;

/** A root of the characteristic polynomial. */
public record Root(BigComplex value, int multiplicity) {}
