package periodica.programme.escalation;

/** What the findings say about a proposed interval. The first that applies is given. */
public enum EscalationVerdict {
    /** Even today's interval has too many significant findings. */
    REDUCE,
    /** Findings cannot change the interval. */
    MANDATORY,
    /** The findings support the proposed interval. */
    ESCALATE,
    /** Further accomplishments at the proposed interval could well support it. */
    SAMPLE,
    /** The interval should stay as it is. */
    HOLD;

    /** Returns whether some aircraft will fly the proposed interval. */
    boolean extendsInterval() {
        return this == ESCALATE || this == SAMPLE;
    }
}
