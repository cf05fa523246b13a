package periodica.safety.tree;

/** What a gate does. With more than two inputs, XOR is true when an odd number of them are. */
public enum GateType {
    OR,
    AND,
    AT_LEAST,
    NOT,
    XOR
}
