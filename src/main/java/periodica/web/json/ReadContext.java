package periodica.web.json;

import org.jspecify.annotations.Nullable;
import periodica.core.Budget;
import periodica.core.Faults;
import periodica.core.NotComputableException;
import periodica.core.Words;
import periodica.web.contract.Limit;
import periodica.web.contract.Limits;
import periodica.web.contract.Place;
import periodica.web.contract.SelfChecking;
import periodica.web.contract.SentInputs;
import tools.jackson.core.JsonParser;

/** The state of one request's reading. */
final class ReadContext {

    /** What the shortest item, such as a name in a list, can grow to before its request is answered. */
    private static final int BYTES_PER_ITEM = 80;

    private static final int ITEMS_BETWEEN_CLAIMS = 1024;

    private final JsonParser parser;
    private final Faults faults;
    private final Limits limits;
    private final SentInputs sent;
    private final Place here;

    private final SharedTexts texts = new SharedTexts();

    private long items;

    ReadContext(JsonParser parser, Faults faults, Limits limits, SentInputs sent) {
        this.sent = sent;
        this.parser = parser;
        this.faults = faults;
        this.limits = limits;
        this.here = new Place(
                faults::add, () -> parser.streamReadContext().pathAsPointer().toString());
    }

    JsonParser parser() {
        return parser;
    }

    SentInputs sent() {
        return sent;
    }

    /** Returns whether a count keeps its limit. If not, the request is refused once the rest has been checked. */
    boolean keeps(@Nullable Limit limit, long count) {
        if (limit == null || count <= limits.of(limit)) {
            return true;
        }
        faults.defer(limits.refusal(limit));
        return false;
    }

    /** Runs a record's own check. One that finds the record not computable does not end the reading. */
    void check(SelfChecking record) {
        try {
            record.check(here);
        } catch (NotComputableException refusal) {
            faults.defer(refusal);
        }
    }

    /** Skips from the present token to the end of the list or the object that it is in, and keeps none of it. */
    @Nullable
    Object skipRest() {
        do {
            parser.skipChildren();
        } while (!parser.nextToken().isStructEnd());
        return null;
    }

    /** Returns the place of the value that was read last. */
    Place here() {
        return here;
    }

    /** Claims memory by the number of items too, since short ones take far more than their bytes. */
    void countItem() {
        if (++items % ITEMS_BETWEEN_CLAIMS == 0) {
            Budget.checkpoint();
            Budget.need(BYTES_PER_ITEM * items);
        }
    }

    String text() {
        return texts.of(parser.getStringCharacters(), parser.getStringOffset(), parser.getStringLength());
    }

    @Nullable
    Object reject(String detail) {
        here.fault(detail);
        return null;
    }

    /** Skips a value of the wrong type, and reports it. */
    @Nullable
    Object mistyped(String expected) {
        String found = switch (parser.currentToken()) {
            case START_OBJECT -> "an object";
            case START_ARRAY -> "a list";
            case VALUE_STRING -> "the text " + Words.quote(parser.getString());
            default -> parser.getString();
        };
        parser.skipChildren();
        return reject("Expected " + expected + ", but found " + found + ".");
    }
}
