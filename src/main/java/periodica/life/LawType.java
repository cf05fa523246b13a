package periodica.life;

import java.util.List;

/** The kinds of life law, with the names of their parameters. */
public enum LawType {
    EXPONENTIAL,
    WEIBULL,
    LOGNORMAL,
    NORMAL,
    GAMMA;

    public List<String> parameters() {
        return switch (this) {
            case EXPONENTIAL -> List.of("rate");
            case WEIBULL, GAMMA -> List.of("shape", "scale");
            case LOGNORMAL -> List.of("mu", "sigma");
            case NORMAL -> List.of("mean", "sd");
        };
    }

    /** Returns the law with these values, in the order of {@link #parameters}. */
    public LifeLaw law(double... values) {
        return switch (this) {
            case EXPONENTIAL -> new Exponential(values[0]);
            case WEIBULL -> new Weibull(values[0], values[1]);
            case LOGNORMAL -> new Lognormal(values[0], values[1]);
            case NORMAL -> new Normal(values[0], values[1]);
            case GAMMA -> new Gamma(values[0], values[1]);
        };
    }
}
