/**
 * Files as users have them. All parsing is here: it builds the subjects' values, and no subject's mathematics knows of
 * it.
 *
 * <p>An {@link periodica.formats.Upload} is a file's bytes, and {@link periodica.formats.Text} finds their encoding.
 * {@link periodica.formats.table} reads tables, whatever they hold; start at its {@link
 * periodica.formats.table.TableReader}. It takes the meaning of headers and cells from {@link periodica.formats.words}.
 * Each kind of content then has a package: {@link periodica.formats.records}, {@link periodica.formats.fleet},
 * {@link periodica.formats.programme}, {@link periodica.formats.escalation}, {@link periodica.formats.graph} and {@link periodica.formats.openpsa}. {@link
 * periodica.formats.preview} shows a table's cells, and tells those kinds apart. The
 * languages {@link periodica.formats.prism} and {@link periodica.formats.galileo} share {@link periodica.formats.Tokens}. A fault
 * is named by its file, row and column, and what is ambiguous is asked about.
 */
@NullMarked
package periodica.formats;

import org.jspecify.annotations.NullMarked;
