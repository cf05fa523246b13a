package periodica.web.contract;

/**
 * A part of a request with rules that span several fields. It is checked as soon as it has been read: required fields
 * are then present and of the right type, though a value may be out of its range.
 */
public interface SelfChecking {
    void check(Place place);
}
