package periodica.markov.api;

/**
 * A small state graph to be solved in formulas.
 *
 * @param model the state graph; each rate is read as the decimal it spells
 */
record ClosedFormRequest(Model model) {}
