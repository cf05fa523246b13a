package periodica.core;

/** The input is valid, but no trustworthy number can be given. The message says what to do instead. */
public class NotComputableException extends Refusal {
    private static final long serialVersionUID = 1;

    public NotComputableException(String message) {
        super(message);
    }
}
