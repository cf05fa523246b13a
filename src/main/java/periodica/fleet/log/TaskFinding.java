package periodica.fleet.log;

/** What one accomplishment of a scheduled task found, from the least serious to the most serious. */
public enum TaskFinding {
    NONE,
    MINOR,
    SIGNIFICANT
}
