package periodica.core;

/** The service's considered "no" to a request, as opposed to a failure of its own. */
public abstract class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1;

    protected Refusal(String message) {
        super(message);
    }
}
