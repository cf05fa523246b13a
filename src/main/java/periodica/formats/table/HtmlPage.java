package periodica.formats.table;

import java.io.InputStream;
import java.io.InputStreamReader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;
import org.jsoup.parser.Parser;
import org.jsoup.parser.StreamParser;
import org.jsoup.select.Evaluator;
import org.jsoup.select.NodeFilter;
import periodica.core.Budget;
import periodica.core.CountedStream;
import periodica.formats.Text;

/** A web page as one sheet: the rows of its innermost tables, and each other block of text as a row of one cell. */
final class HtmlPage implements NodeFilter {
    /** A tag or a comment, with the text after it. */
    private static final long BYTES_PER_TAG = 100;

    /** Elements are counted as they are made, because the parser repeats those that were not closed. */
    private static final long BYTES_PER_ELEMENT = 150;

    private static final long BYTES_PER_ATTRIBUTE = 60;
    private static final long BYTES_PER_BYTE = 6;

    private static final int WIDEST_SPAN = 1000;
    private static final Evaluator TABLE = new Evaluator.Tag("table");
    private static final Set<String> STRUCK = Set.of("s", "del", "strike");
    private static final Pattern HIDDEN = Pattern.compile("(?i)display\\s*:\\s*none");

    /** Every cell is text, so a merged number is told by its form. It may have a unit. */
    private static final Pattern NUMBER = Pattern.compile("[-+]?\\d[\\d.,:'\\h]*+\\p{L}*+");

    private final StoredSheet.Builder book;
    private final StringBuilder text = new StringBuilder();

    /** The cells of this group of rows that span several, and the latest of them in each column. */
    private final List<Span> spans = new ArrayList<>();

    private Map<Long, Span> latest = new HashMap<>();
    private long row;
    private boolean afterTable;
    private boolean hasRows;

    private record Span(long column, long nextColumn, long firstRow, long lastRow) {}

    private HtmlPage(Text page) {
        this.book = new StoredSheet.Builder(
                page.upload(),
                "html",
                page.charset().name(),
                cell -> NUMBER.matcher(cell.text()).matches());
    }

    static List<Sheet> sheets(Text page) {
        HtmlPage reader = new HtmlPage(page);
        reader.book.startSheet(null);
        byte[] source = page.upload().bytes();
        long tags =
                IntStream.range(0, source.length).filter(i -> source[i] == '<').count();
        reader.book.claim(BYTES_PER_BYTE * source.length + BYTES_PER_TAG * tags);
        InputStream bytes = new CountedStream(page.stream(), count -> Budget.checkpoint());
        try (StreamParser parser = new StreamParser(Parser.htmlParser())) {
            parser.parse(new InputStreamReader(bytes, page.charset()), "").stream()
                    .forEach(element ->
                            reader.book.claim(BYTES_PER_ELEMENT + BYTES_PER_ATTRIBUTE * element.attributesSize()));
            parser.document().body().filter(reader);
        }
        if (!reader.hasRows) {
            throw FileFormats.refusal(page.upload(), "a web page without a table");
        }
        return reader.book.sheets();
    }

    @Override
    public FilterResult head(Node node, int depth) {
        Budget.checkpoint();
        if (node instanceof TextNode words) {
            text.append(words.text());
        } else if (node instanceof Element element && endsLine(element)) {
            endLine();
            if (element.nameIs("tr") && element.selectFirst(TABLE) == null) {
                readRow(element);
                return FilterResult.SKIP_ENTIRELY;
            }
        }
        return node.nameIs("template") || node.nameIs("select") ? FilterResult.SKIP_ENTIRELY : FilterResult.CONTINUE;
    }

    @Override
    public FilterResult tail(Node node, int depth) {
        if (node instanceof Element element && endsLine(element)) {
            endLine();
            afterTable |= element.nameIs("table");
            endSpans();
        }
        return FilterResult.CONTINUE;
    }

    private void endLine() {
        Cell cell = Cell.of(text.toString());
        text.setLength(0);
        if (!cell.isEmpty()) {
            book.put(nextRow(), 0, cell, false);
        }
    }

    /** No cell reaches beyond its group of rows, such as the head of a table. */
    private void endSpans() {
        spans.forEach(span -> book.merge(span.firstRow(), span.column(), Math.min(row, span.lastRow())));
        spans.clear();
        latest = new HashMap<>();
    }

    private long nextRow() {
        row += afterTable && row > 0 ? 2 : 1;
        afterTable = false;
        return row;
    }

    private void readRow(Element tr) {
        hasRows = true;
        nextRow();
        boolean hidden = isHidden(tr)
                || tr.parents().stream().anyMatch(HtmlPage::isHidden)
                || tr.stream().anyMatch(HtmlPage::isStruck);
        long column = 0;
        for (Element cell : tr.children()) {
            if (cell.nameIs("td") || cell.nameIs("th")) {
                for (Span above = latest.get(column);
                        above != null && above.lastRow() >= row;
                        above = latest.get(column)) {
                    column = above.nextColumn();
                }
                book.put(row, column, Cell.of(textOf(cell)), hidden);
                long next = column
                        + Math.max(
                                1,
                                Math.min(
                                        WIDEST_SPAN,
                                        Xml.whole(cell.attr("colspan").strip())));
                int down = Xml.whole(cell.attr("rowspan").strip());
                if (down > 1 || down == 0) {
                    spans.add(new Span(column, next, row, down == 0 ? Long.MAX_VALUE : row + down - 1));
                    latest.put(column, spans.get(spans.size() - 1));
                }
                column = next;
            }
        }
    }

    /** Digits on another line, in a footnote mark, in a comment or in a hidden sort key must not become part of a number. */
    private static String textOf(Element cell) {
        StringBuilder shown = new StringBuilder();
        cell.filter((node, depth) -> {
            if (node.previousSibling() instanceof Element before && depth > 0 && before.isBlock()) {
                shown.append('\n');
            }
            if (node instanceof TextNode words) {
                shown.append(words.text());
            } else if (node instanceof Element inner && depth > 0) {
                if (isHidden(inner) || inner.nameIs("comment")) {
                    return FilterResult.SKIP_ENTIRELY;
                }
                shown.append(endsLine(inner) ? "\n" : inner.nameIs("sup") ? "^" : "");
            }
            return FilterResult.CONTINUE;
        });
        return shown.toString();
    }

    private static boolean endsLine(Element element) {
        return element.isBlock() || element.nameIs("br") || element.nameIs("caption");
    }

    private static boolean isStruck(Element element) {
        return STRUCK.contains(element.normalName()) || element.attr("style").contains("line-through");
    }

    private static boolean isHidden(Element element) {
        return element.hasAttr("hidden")
                || HIDDEN.matcher(element.attr("style")).find();
    }
}
