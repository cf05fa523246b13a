package periodica.fleet.log;

import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The usual words by which a task list marks an airworthiness limitation or a similar requirement. */
public final class MandatoryMarks {
    private static final Pattern MARK = Pattern.compile(
            "(?<![A-Za-z])(?<!(?i:no[nt]?)[ -])(?:(?:ALI|ALS|AWL|CMR|CDCCL|FAL|LLP|SFAR|E?AD|A[.]D)s?"
                    + "|(?i:airworthiness (?:limit|directive)\\w*|certification maintenance|life[ -]limit\\w*|mand(?:atory)?|(?:no|not|non)[ -](?:to be |be )?escalat\\w*))(?![A-Za-z])");

    private MandatoryMarks() {}

    public static boolean areIn(@Nullable String text) {
        return text != null && MARK.matcher(text).find();
    }
}
