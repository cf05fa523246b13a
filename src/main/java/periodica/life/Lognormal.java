package periodica.life;

import periodica.numerics.Tails;

/** The natural logarithm of the life is normal, with mean mu and standard deviation sigma. */
public record Lognormal(double mu, double sigma) implements LifeLaw {
    @Override
    public double cumulativeHazard(double time) {
        return -Tails.normalLogAbove(score(time));
    }

    @Override
    public double hazard(double time) {
        return Tails.normalHazard(score(time)) / sigma / time;
    }

    @Override
    public double finalHazard() {
        return 0;
    }

    @Override
    public double mean() {
        return Math.exp(mu + sigma * sigma / 2);
    }

    @Override
    public double partialMean(double time) {
        return Math.exp(mu + sigma * sigma / 2 + Tails.normalLogAbove(sigma - score(time)));
    }

    @Override
    public double logDensityRatio(double time, double back) {
        double log = Math.log1p(-back / time);
        return -log * (1 + (score(time) + log / (2 * sigma)) / sigma);
    }

    private double score(double time) {
        return (Math.log(time) - mu) / sigma;
    }
}
