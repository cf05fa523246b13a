package periodica.safety;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import periodica.safety.diagram.Influence;
import periodica.safety.diagram.TopEvent;
import periodica.safety.tree.Chance;
import periodica.safety.tree.FaultTree;

/**
 * The failures that cause a top alone or in pairs, found without listing its cut sets. An event of probability 1 has
 * already failed, and is not counted as one of them.
 */
final class SmallCutSets {
    private static final Chance SOUND = Chance.given(0);
    private static final Chance FAILED = Chance.given(1);

    private final FaultTree tree;
    private final TopEvent top;
    private final List<Chance> start;
    private final BitSet single;

    SmallCutSets(FaultTree tree, TopEvent top) {
        this.tree = tree;
        this.top = top;
        List<Chance> certain = tree.chancesAfter(0).stream()
                .map(chance -> chance.against() == 0 ? FAILED : SOUND)
                .toList();
        // If the certain events cause the top by themselves, they are the failures to name.
        this.start = top.evaluate(certain).probability() == 1 ? Collections.nCopies(certain.size(), SOUND) : certain;
        this.single = deciding(start);
    }

    /** Returns the names of the events that alone cause the top, sorted. */
    List<String> singleFailures() {
        return single.stream()
                .mapToObj(event -> tree.events().get(event).name())
                .sorted()
                .toList();
    }

    /** Returns the events that form a minimal cut set of two with this one. */
    BitSet partnersOf(int event) {
        if (single.get(event)) {
            return new BitSet();
        }
        List<Chance> chances = new ArrayList<>(start);
        chances.set(event, FAILED);
        BitSet partners = deciding(chances);
        partners.andNot(single);
        return partners;
    }

    /** Returns the sound events whose failure would now bring the top about. */
    private BitSet deciding(List<Chance> chances) {
        List<Influence> influences = Influence.ofEvents(top, top.evaluate(chances));
        BitSet events = new BitSet();
        IntStream.range(0, influences.size())
                .filter(event -> influences.get(event).birnbaum() == 1
                        && chances.get(event).of() == 0)
                .forEach(events::set);
        return events;
    }
}
