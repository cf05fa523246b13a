/**
 * Tables in spreadsheets, text and web pages, as people and systems save them. Every sheet, row, column and word of a
 * header is used, or known to be harmless, or reported.
 *
 * <p>A table is read in several passes, so that the rows of a long list need not be kept:
 *
 * <ol>
 *   <li>{@code FileFormats} opens the file as {@link periodica.formats.table.Sheet}s. {@link periodica.formats.table.Stack}
 *       has {@code HeaderSearch} find the header of each. A {@link periodica.formats.table.FirstPass} then has {@code
 *       RowSorter} tell the data from all other rows, and gives a {@link periodica.formats.table.Table}.
 *   <li>The steps in {@code periodica.formats.layout} reshape the table until it has one record in each row.
 *   <li>{@link periodica.formats.table.Roles} gives the columns their {@link periodica.formats.table.Role}s, by headers
 *       and samples. {@code UnusedColumns} judges those that are left.
 *   <li>{@link periodica.formats.table.TableReader} makes the last pass, and hands out each row of data as a {@link
 *       periodica.formats.table.Line}, whose numbers are in plain units.
 * </ol>
 *
 * <p>The {@link periodica.formats.table.ReadLog} collects what each step did, left out or doubted, and the settings that
 * repeat the reading.
 */
@NullMarked
package periodica.formats.table;

import org.jspecify.annotations.NullMarked;
