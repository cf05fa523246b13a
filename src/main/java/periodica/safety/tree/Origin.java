package periodica.safety.tree;

/** Where in the input something was written, so that a fault in it can be reported there. */
public interface Origin {
    void fault(String detail);
}
