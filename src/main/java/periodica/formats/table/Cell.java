package periodica.formats.table;

import periodica.core.Internal;

/** What a cell holds. Text has no spaces around it. */
public sealed interface Cell {

    String text();

    default boolean isEmpty() {
        return text().isEmpty();
    }

    static Cell of(String text) {
        int from = 0;
        int to = text.length();
        while (from < to && isSpace(text.charAt(from))) {
            from++;
        }
        while (from < to && isSpace(text.charAt(to - 1))) {
            to--;
        }
        return from == to ? Typed.EMPTY : new Typed(text.substring(from, to));
    }

    /** Includes the no-break and zero-width spaces that pasting leaves, and the end mark of old DOS files. */
    private static boolean isSpace(char c) {
        return c <= ' ' || (c > '~' && (Character.isSpaceChar(c) || c == '\u200B' || c == '\uFEFF'));
    }

    /** Text, which may spell a number. */
    record Typed(String text) implements Cell {
        static final Cell EMPTY = new Typed("");
    }

    /**
     * A spreadsheet's number; a duration is in hours.
     *
     * @param unit what its format shows beside it; the value is the same without it
     */
    record Numeric(double value, String text, @Internal String unit) implements Cell {
        static final String PERCENT = "%";
        static final String DURATION = "h:mm";

        public Numeric(double value, String text) {
            this(value, text, "");
        }
    }

    /** A date, an error or a formula without a value; the text says which. */
    record Unusable(String text) implements Cell {}
}
