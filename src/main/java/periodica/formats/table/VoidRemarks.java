package periodica.formats.table;

import java.util.Collections;
import java.util.EnumSet;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import periodica.core.Internal;
import periodica.formats.words.Meaning;

/** Finds the remarks that could say that their record is void, as "Cancelled by planner" and "Leak, duplicate" could. */
@Internal
public final class VoidRemarks {

    private static final Pattern FLIGHT = Pattern.compile("(?i)flight|flt|delay|departure|take.?off");
    private static final Set<Meaning> VOID = EnumSet.of(Meaning.VOID, Meaning.CANCELLED);
    private static final Set<Meaning> RECORD = EnumSet.of(Meaning.TRANSACTION, Meaning.REMOVAL, Meaning.TASK);

    private VoidRemarks() {}

    public static boolean mayCallVoid(String remark, CellWords words) {
        int start = 0;
        for (int end = 0; end <= remark.length(); end++) {
            if (end == remark.length() || endsAPhrase(remark, end)) {
                if (callsVoid(remark.substring(start, end).strip(), remark, words)) {
                    return true;
                }
                start = end + 1;
            }
        }
        return false;
    }

    private static boolean endsAPhrase(String text, int index) {
        return switch (text.charAt(index)) {
            case ':', ';', ',', '.', '(', '–', '—' -> true;
            case '-' -> index > 0 && text.charAt(index - 1) == ' ';
            default -> false;
        };
    }

    /** A long list has a million remarks, so a phrase is looked up only if the word at one of its ends calls for it. */
    private static boolean callsVoid(String phrase, String remark, CellWords words) {
        Set<Meaning> first = words.meanings(StringUtils.substringBefore(phrase, ' '));
        Set<Meaning> last = words.meanings(phrase.substring(phrase.lastIndexOf(' ') + 1));
        // Something else may be invalid or reversed, so such a word must be the whole phrase, or say who did it.
        if (((first.contains(Meaning.VOID) || last.contains(Meaning.PERHAPS_VOID))
                        && words.meanings(phrase).contains(Meaning.VOID))
                || (first.contains(Meaning.VOID) && secondWord(phrase).equals("by"))) {
            return true;
        }
        boolean isCancelled = first.contains(Meaning.CANCELLED)
                || (!Collections.disjoint(RECORD, first)
                        && !Collections.disjoint(VOID, words.meanings(secondWord(phrase))));
        return isCancelled && !FLIGHT.matcher(remark).find();
    }

    private static String secondWord(String phrase) {
        return StringUtils.substringBefore(StringUtils.substringAfter(phrase, ' '), ' ')
                .toLowerCase(Locale.ROOT);
    }
}
