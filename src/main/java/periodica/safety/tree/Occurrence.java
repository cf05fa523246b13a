package periodica.safety.tree;

import periodica.life.Exponential;
import periodica.life.LifeLaw;

/** How likely an event is after a time of exposure. */
public sealed interface Occurrence {
    Chance after(double time);

    /** The same at any time. */
    record Fixed(Chance chance) implements Occurrence {
        @Override
        public Chance after(double time) {
            return chance;
        }
    }

    /** The end of a life. */
    record Life(LifeLaw law) implements Occurrence {
        @Override
        public Chance after(double time) {
            return Chance.atHazard(law.cumulativeHazard(time), law instanceof Exponential);
        }
    }

    /** The part of a failure probability that is due to one common cause. */
    record Share(double share, Occurrence whole) implements Occurrence {
        @Override
        public Chance after(double time) {
            Chance chance = whole.after(time);
            return new Chance(share * chance.of(), 1 - share + share * chance.against(), share * chance.linear());
        }
    }
}
