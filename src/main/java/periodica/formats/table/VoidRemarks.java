package periodica.formats.table;

import java.util.Collections;
import java.util.EnumSet;
import java.util.Set;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import periodica.core.Internal;
import periodica.formats.words.Meaning;

/** Finds the remarks that could say that their record is void, as "Cancelled by planner" and "Leak, duplicate" could. */
@Internal
public final class VoidRemarks {
    private static final String END_OF_PHRASE = ":;,.(–—";
    private static final Pattern FLIGHT = Pattern.compile("(?i)flight|flt|delay|departure|take.?off");
    private static final Set<Meaning> VOID = EnumSet.of(Meaning.VOID, Meaning.CANCELLED);
    private static final Set<Meaning> RECORD = EnumSet.of(Meaning.TRANSACTION, Meaning.REMOVAL, Meaning.TASK);

    private VoidRemarks() {}

    /** A long list has a million remarks, so only the words at the ends of each phrase are looked up. */
    public static boolean mayCallVoid(String remark, CellWords words) {
        for (String phrase : StringUtils.split(remark.replace(" -", ","), END_OF_PHRASE)) {
            String text = phrase.strip();
            Set<Meaning> first = words.meanings(StringUtils.substringBefore(text, ' '));
            String rest = StringUtils.substringAfter(text, ' ');
            // Something else may be invalid or reversed, so such a word must be the whole phrase, or say who did it.
            if (first.contains(Meaning.VOID)
                    && (rest.startsWith("by ") || words.meanings(text).contains(Meaning.VOID))) {
                return true;
            }
            boolean isCancelled = first.contains(Meaning.CANCELLED)
                    || (!Collections.disjoint(RECORD, first)
                            && !Collections.disjoint(VOID, words.meanings(StringUtils.substringBefore(rest, ' '))));
            if ((isCancelled && !FLIGHT.matcher(remark).find())
                    || (words.meanings(StringUtils.substringAfterLast(rest, ' '))
                                    .contains(Meaning.PERHAPS_VOID)
                            && words.meanings(text).contains(Meaning.VOID))) {
                return true;
            }
        }
        return false;
    }
}
