package periodica.fleet;

import java.text.Normalizer;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import periodica.core.Faults;
import periodica.core.Words;
import periodica.fleet.log.PartEntry;
import periodica.fleet.log.RemovalEntry;

/**
 * A kind of part, with its removals in the order of their dates.
 *
 * @param givenQuantity how many an aircraft has, if the records say
 * @param chapter its ATA chapter
 */
public record Part(
        String name,
        @Nullable Integer givenQuantity,
        @Nullable String chapter,
        @Nullable Double turnaroundDays,
        List<RemovalEntry> removals) {

    /** A chapter, perhaps with its section and subject: 28, 28-21-01, 282 or 2821. A spreadsheet drops the 0 of 05. */
    private static final Pattern ATA_CODE =
            Pattern.compile("(?i)(?:ATA\\W*)?(\\d{1,2})\\d{0,4}(?:[-./ ]\\d+)*(?:[- ].*)?");

    /** The chapters 05 to 09 exist, so these could be 0521 or 052100 without their zero. */
    private static final Pattern ODD_CODE = Pattern.compile("[5-9](?:\\d\\d){1,2}");

    public int quantity() {
        return givenQuantity == null ? 1 : givenQuantity;
    }

    /** Joins what the list of parts and the removals say of a part. Quantities that disagree are a fault. */
    static Part of(String name, @Nullable PartEntry listed, List<RemovalEntry> removals, Faults faults) {
        Integer quantity = listed == null ? null : listed.quantity();
        String ata = listed == null ? null : listed.ata();
        for (RemovalEntry removal : removals) {
            ata = ata == null ? removal.ata() : ata;
            quantity = quantity == null ? removal.quantity() : quantity;
            if (removal.quantity() != null && !removal.quantity().equals(quantity)) {
                faults.add(
                        removal.origin()
                                .fault(
                                        "quantity",
                                        "The part " + Words.quote(name) + " has a quantity of " + removal.quantity()
                                                + " here, but a quantity of " + quantity
                                                + " elsewhere. If the aircraft differ, send a separate request for each aircraft type."));
            }
        }
        return new Part(
                name,
                quantity,
                ata == null ? null : chapterOf(ata),
                listed == null ? null : listed.turnaroundDays(),
                removals.stream()
                        .sorted(Comparator.comparing(RemovalEntry::date))
                        .toList());
    }

    static boolean mayLackItsZero(String ata) {
        return ODD_CODE.matcher(ata).matches();
    }

    /** Returns the two digits of a code's chapter. Any other text is a chapter by itself. */
    static String chapterOf(String ata) {
        Matcher code = ATA_CODE.matcher(Normalizer.normalize(ata.strip(), Normalizer.Form.NFKC));
        return code.matches() ? StringUtils.leftPad(code.group(1), 2, '0') : ata.strip();
    }
}
