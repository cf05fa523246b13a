package periodica.core;

/**
 * Something to know about a result that is valid, but unwise or uncertain.
 *
 * @param code a stable name for programs
 * @param message the same in words
 */
public record Warning(String code, String message) {}
