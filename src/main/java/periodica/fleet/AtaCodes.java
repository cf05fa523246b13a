package periodica.fleet;

import java.text.Normalizer;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import periodica.fleet.log.FleetLog;
import periodica.fleet.log.Origin;

/** Reads the chapter and the section from an ATA code. */
public final class AtaCodes {
    /** A chapter, perhaps with its section and subject: 28, 28-21-01, 282 or 2821. A spreadsheet drops the 0 of 05. */
    private static final Pattern ATA_CODE =
            Pattern.compile("(?i)(?:ATA\\W*)?(\\d{1,2})\\d{0,4}(?:[-./ ]\\d+)*(?:[- ].*)?");

    /** A spreadsheet makes 36.1 of 36.10, and 36-1 is also a usual way to write 36-10. */
    private static final Pattern WITH_SECTION = Pattern.compile("(?i)(?:ATA\\W*)?(\\d\\d?+)[-./ ]{0,3}(\\d\\d?)");

    /** The chapters 05 to 09 exist, so these could be 0521 or 052100 without their zero. */
    private static final Pattern ODD_CODE = Pattern.compile("[5-9](?:\\d\\d){1,2}");

    private AtaCodes() {}

    /** Adds a doubt for each code that may have lost its leading zero. */
    static void check(FleetLog log, DataQualityWarnings doubts) {
        Map<String, Origin> codes = new LinkedHashMap<>();
        log.parts().stream()
                .filter(entry -> entry.ata() != null)
                .forEach(entry -> codes.putIfAbsent(entry.ata(), entry.origin()));
        log.removals().stream()
                .filter(entry -> entry.ata() != null)
                .forEach(entry -> codes.putIfAbsent(entry.ata(), entry.origin()));
        codes.forEach((code, origin) -> check(code, origin, doubts));
    }

    static void check(String code, Origin origin, DataQualityWarnings doubts) {
        if (ODD_CODE.matcher(code).matches()) {
            doubts.add(Doubt.AMBIGUOUS_CHAPTER, code, origin);
        }
    }

    /** Returns the two digits of a code's chapter. Any other text is a chapter by itself. */
    public static String chapterOf(String ata) {
        Matcher code = ATA_CODE.matcher(normalised(ata));
        return code.matches() ? StringUtils.leftPad(code.group(1), 2, '0') : ata.strip();
    }

    /** Returns the first four digits of a code in the form 36-11, or null if it has only a chapter. */
    public static @Nullable String sectionOf(String ata) {
        Matcher code = WITH_SECTION.matcher(normalised(ata));
        return code.lookingAt()
                ? StringUtils.leftPad(code.group(1), 2, '0') + "-" + StringUtils.rightPad(code.group(2), 2, '0')
                : null;
    }

    /** Also replaces the dashes that a word processor puts in place of a hyphen. */
    private static String normalised(String ata) {
        return Normalizer.normalize(ata.strip(), Normalizer.Form.NFKC).replaceAll("\\p{Pd}", "-");
    }
}
