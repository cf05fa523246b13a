package periodica.formats.table;

import java.time.LocalDate;
import java.time.Month;
import java.time.YearMonth;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import periodica.core.Internal;
import periodica.core.Warning;
import periodica.core.WarningCode;
import periodica.core.Words;
import periodica.formats.table.WrittenDate.Form;

/**
 * Reads the dates of one table or JSON list. A date such as 03/04/2025 takes the order that is given, or else the one that
 * the others show.
 */
@Internal
public final class Dates {
    private static final int MAX_REMEMBERED = 10_000;
    private static final Pattern IN_A_HEADER =
            Pattern.compile("(?i)(yy\\W?mm\\W?dd)|(dd\\W?mm\\W?yy)|(mm\\W?dd\\W?yy)");

    private final @Nullable DateOrder given;
    private final @Nullable DateOrder announced;
    private final Predicate<Predicate<String>> anyDate;
    private final Map<String, Dated> remembered = new HashMap<>();
    private @Nullable Evidence evidence;
    private @Nullable DateOrder used;
    private boolean typed;
    private boolean swappable;

    /** {@code wholeMonth} says that no day was written; {@code date} is then the first. */
    public record Dated(LocalDate date, boolean wholeMonth) {
        public YearMonth month() {
            return YearMonth.from(date);
        }
    }

    /** What the dates show of their order. */
    private static final class Evidence {
        private @Nullable DateOrder order;
        private String witness = "";
        private boolean firstsAreOne = true;
        private boolean secondsAreOne = true;
        private boolean settled;

        boolean settles(String text) {
            WrittenDate date = WrittenDate.of(text).orElse(null);
            if (date == null || date.form() != Form.UNORDERED) {
                return false;
            }
            firstsAreOne &= date.first() == 1;
            secondsAreOne &= date.second() == 1;
            boolean dayFirst = date.in(DateOrder.DMY).isPresent();
            if (dayFirst != date.in(DateOrder.MDY).isPresent()) {
                order = dayFirst ? DateOrder.DMY : DateOrder.MDY;
                witness = text;
            }
            return order != null;
        }

        /** Months are often written as their first days. */
        @Nullable
        DateOrder ofFirstDays() {
            return firstsAreOne == secondsAreOne ? null : firstsAreOne ? DateOrder.DMY : DateOrder.MDY;
        }
    }

    /**
     * Prepares for the dates under a header, which may announce their order as "Date (dd/mm/yy)" does.
     *
     * @param anyDate tries a test on their texts until one passes; it is used only if the order is in doubt
     */
    Dates(@Nullable DateOrder given, String header, Predicate<Predicate<String>> anyDate) {
        Matcher pattern = IN_A_HEADER.matcher(header);
        this.given = given;
        this.announced = !pattern.find()
                ? null
                : pattern.group(1) != null ? DateOrder.YMD : pattern.group(2) != null ? DateOrder.DMY : DateOrder.MDY;
        this.anyDate = anyDate;
    }

    /** Prepares for some dates that have no header. */
    public static Dates of(@Nullable DateOrder given, Supplier<Stream<String>> texts) {
        return new Dates(given, "", test -> texts.get().anyMatch(test));
    }

    /** Returns null, after telling {@code fault} why, if the text is no day. */
    public @Nullable LocalDate day(String text, Consumer<String> fault) {
        Dated dated = read(text, false, fault);
        if (dated != null && dated.wholeMonth()) {
            fault.accept("The value " + Words.quote(text) + " is only a month. Give the day as well.");
        }
        return dated == null || dated.wholeMonth() ? null : dated.date();
    }

    /** Returns null, after telling {@code fault} why, if the text is neither a month nor a day. */
    public @Nullable Dated month(String text, Consumer<String> fault) {
        return read(text, true, fault);
    }

    /**
     * A spreadsheet that opens dates in a foreign order converts those that it can, with day and month swapped, and leaves
     * the rest as text.
     */
    public Optional<Warning> warning() {
        return Optional.of(WarningCode.MIXED_DATES.warning(
                        "Some dates are stored as spreadsheet dates and others as text. This happens when a"
                                + " spreadsheet program confuses days and months while it opens a file. Check the dates that"
                                + " fall on days 1 to 12 of a month, because their day and month may be swapped."))
                .filter(warning -> typed && swappable);
    }

    /** Returns the order that was given, or that the dates showed; null if none was needed. */
    @Nullable
    DateOrder order() {
        return given != null ? given : used;
    }

    private @Nullable Dated read(String text, boolean ofMonths, Consumer<String> fault) {
        Dated dated = remembered.get(text);
        if (dated != null) {
            return dated;
        }
        WrittenDate written = WrittenDate.of(text).orElse(null);
        if (written == null) {
            fault.accept("The value " + Words.quote(text) + " is not "
                    + (ofMonths
                            ? "a valid month. Use a form such as 2025-03."
                            : "a valid date. Use a form such as 2025-03-14."));
            return null;
        }
        typed |= written.form() == Form.UNORDERED;
        swappable |= text.startsWith(CellFormat.DATE_LEAD) && written.third() <= Month.DECEMBER.getValue();
        LocalDate date = written.form() == Form.UNORDERED
                ? inOrder(text, written, ofMonths, fault)
                : written.in(DateOrder.YMD).orElseThrow();
        dated = date == null ? null : new Dated(date, written.form() == Form.MONTH);
        if (dated != null && remembered.size() < MAX_REMEMBERED) {
            remembered.put(text, dated);
        }
        return dated;
    }

    private @Nullable LocalDate inOrder(String text, WrittenDate written, boolean ofMonths, Consumer<String> fault) {
        if (given != null && announced != null && given != announced) {
            fault.accept("The column header indicates the date order " + Words.of(announced) + ", but `dateOrder` is "
                    + Words.of(given) + ".");
            return null;
        }
        DateOrder order = given != null ? given : announced;
        String reason = given != null ? "`dateOrder` specifies" : "the column header indicates";
        if (order == null) {
            Evidence shown = evidence();
            order = shown.settled || !ofMonths ? shown.order : shown.ofFirstDays();
            reason = shown.settled
                    ? "the date " + Words.quote(shown.witness) + " indicates"
                    : "the other months indicate";
        }
        used = order;
        Optional<LocalDate> date = order != null
                ? written.in(order)
                : written.in(DateOrder.DMY).filter(either -> written.first() == written.second());
        if (date.isEmpty()) {
            fault.accept(
                    order != null
                            ? "The value " + Words.quote(text) + " is not a valid date in the order " + Words.of(order)
                                    + ", which is the order that " + reason + "."
                            : "It is not clear which number in the date " + Words.quote(text)
                                    + " is the month. Set `dateOrder=dmy`, `dateOrder=mdy` or `dateOrder=ymd`.");
        }
        return date.orElse(null);
    }

    private Evidence evidence() {
        if (evidence == null) {
            evidence = new Evidence();
            evidence.settled = anyDate.test(evidence::settles);
        }
        return evidence;
    }
}
