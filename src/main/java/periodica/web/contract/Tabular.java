package periodica.web.contract;

/** An answer that can also be given as CSV. */
public interface Tabular {
    Table table();
}
