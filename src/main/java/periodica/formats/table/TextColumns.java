package periodica.formats.table;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import periodica.core.Budget;
import periodica.formats.words.Vocabulary;

/**
 * Where the columns of a text are, if only spaces separate them. A line is never cut at a fixed position. Its pieces go
 * to the columns that they overlap, so a value may be wider than those from which the columns were found.
 *
 * @param byWords whether each word is a cell, wherever it stands
 */
record TextColumns(List<Span> columns, boolean byWords) {
    private static final Pattern RULE = Pattern.compile("[-=\u2500 ]+");
    private static final Pattern PARTED_NUMBER =
            Pattern.compile("\\d{1,3} \\d{3}([.,]\\d+)?|\\d+ \\d/\\d|\\d+h \\d+\\p{L}*");
    private static final Pattern WITH_UNIT = Pattern.compile("[\\d.,:]++\\p{L}?+ ++\\d*+(\\D+)");

    /** The positions from a start up to, but not including, an end. */
    record Span(int start, int end) {
        boolean overlaps(Span other) {
            return start < other.end && other.start < end;
        }

        String in(String line) {
            return line.substring(start, end);
        }
    }

    /** A line with its pieces, which are separated by two or more spaces. */
    private record Line(String text, List<Span> pieces) {}

    /** Takes lines that are not empty. A rule under only some columns, as above totals, gives way to the gaps. */
    static Optional<TextColumns> of(List<String> lines) {
        CellWords words = new CellWords(Vocabulary.BUILT_IN);
        TextColumns best = new TextColumns(betweenGaps(lines, words), false);
        Optional<TextColumns> ruled = lines.stream()
                .filter(RULE.asMatchPredicate())
                .map(rule -> new TextColumns(runs(rule, 1), false))
                .max(Comparator.comparingInt(rule -> rule.columns.size()))
                .filter(rule -> rule.columns.size() >= Math.max(2, best.columns.size())
                        && 2 * lines.stream().filter(rule::keepsGaps).count() > lines.size());
        return ruled.or(() -> best.columns.size() > 1 ? Optional.of(best) : ofWords(lines, words));
    }

    boolean fits(Row row) {
        return !byWords || row.width() == columns.size();
    }

    List<Cell> split(String line) {
        if (byWords) {
            return runs(line, 1).stream().map(word -> Cell.of(word.in(line))).toList();
        }
        List<Cell> cells = new ArrayList<>();
        boolean keepsGaps = keepsGaps(line);
        int column = 0;
        int start = 0;
        for (Span whole : runs(line, 2)) {
            for (Span piece = whole; piece.start < whole.end; ) {
                // A piece that lies within a gap continues the column to its left.
                while (column + 1 < columns.size()
                        && piece.start >= columns.get(column).end
                        && piece.end > columns.get(column + 1).start) {
                    column++;
                }
                int end = keepsGaps ? endIn(column, piece, line) : piece.end;
                start = cells.size() > column ? start : piece.start;
                cells.addAll(Collections.nCopies(column + 1 - cells.size(), Cell.Typed.EMPTY));
                cells.set(column, Cell.of(line.substring(start, end)));
                piece = new Span(end + 1, whole.end);
            }
        }
        return cells;
    }

    /** A piece that reaches the next column ends at the gap's only space, if what follows is aligned with that column. */
    private int endIn(int column, Span piece, String line) {
        if (column + 1 == columns.size() || !piece.overlaps(columns.get(column + 1))) {
            return piece.end;
        }
        Span next = columns.get(column + 1);
        int space = line.indexOf(' ', columns.get(column).end);
        int following = line.indexOf(' ', space + 1);
        int wordEnd = following < 0 ? line.length() : following;
        return space + 1 == next.start || wordEnd == next.end ? space : piece.end;
    }

    /** Returns whether no word of a line reaches from one column to the next, as those of a title do. */
    private boolean keepsGaps(String line) {
        for (int i = 1; i < columns.size() && columns.get(i).start <= line.length(); i++) {
            int space = line.indexOf(' ', columns.get(i - 1).end);
            if (space < 0 || space >= columns.get(i).start) {
                return false;
            }
        }
        return true;
    }

    /** Lays the typical lines over each other, the best aligned first. One that would close a gap is left out. */
    private static List<Span> betweenGaps(List<String> texts, CellWords words) {
        List<Line> lines = new ArrayList<>(texts.stream()
                .map(text -> new Line(text, runs(text, 2)))
                .filter(line -> line.pieces.size() > 1)
                .toList());
        Map<Integer, Integer> edges = new HashMap<>();
        lines.stream().flatMap(line -> line.pieces.stream()).forEach(piece -> {
            edges.merge(piece.start, 1, Integer::sum);
            edges.merge(-piece.end, 1, Integer::sum);
        });
        lines.sort(Comparator.comparingInt(line -> -alignment(line, edges)));
        int best = lines.isEmpty() ? 0 : alignment(lines.get(0), edges);
        if (best == 0) {
            return List.of();
        }
        int usualPieces = lines.get(0).pieces.size();
        List<Line> typical = new ArrayList<>();
        BitSet used = new BitSet();
        for (Line line : lines) {
            boolean isAligned = 2 * alignment(line, edges) > best;
            // A header may be aligned with nothing, but it has a piece for each column.
            boolean adds = (isAligned || line.pieces.size() >= usualPieces)
                    && line.pieces.stream().noneMatch(piece -> closesGap(piece, used));
            if (adds) {
                line.pieces.forEach(piece -> used.set(piece.start, piece.end + 1));
            }
            if (adds || isAligned) {
                typical.add(line);
            }
        }
        List<Span> columns = new ArrayList<>();
        for (int start = used.nextSetBit(0); start >= 0; start = used.nextSetBit(used.nextClearBit(start))) {
            Budget.checkpoint();
            Span column = new Span(start, used.nextClearBit(start) - 1);
            boolean isNew = columns.isEmpty() || areApart(columns.get(columns.size() - 1), column, typical, words);
            columns.add(isNew ? column : new Span(columns.remove(columns.size() - 1).start, column.end));
        }
        return columns;
    }

    /** Returns how often the pieces of other lines start or end where those of this line do. */
    private static int alignment(Line line, Map<Integer, Integer> edges) {
        return line.pieces.stream()
                .mapToInt(piece -> Math.max(edges.getOrDefault(piece.start, 1), edges.getOrDefault(-piece.end, 1)) - 1)
                .sum();
    }

    private static boolean closesGap(Span piece, BitSet used) {
        BitSet near = used.get(Math.max(0, piece.start - 1), piece.end + 2);
        return !near.isEmpty() && near.nextClearBit(near.nextSetBit(0)) < near.length();
    }

    /**
     * Two columns are one if no line has a value in each, as with a header on the left of its numbers. They are also one
     * if many lines have a single value in both.
     */
    private static boolean areApart(Span left, Span right, List<Line> lines, CellWords words) {
        int balance = 0;
        for (Line line : lines) {
            List<Span> pieces = line.pieces.stream()
                    .filter(piece -> piece.overlaps(left) || piece.overlaps(right))
                    .toList();
            if (pieces.stream().anyMatch(piece -> piece.overlaps(left) && piece.overlaps(right))) {
                balance -= 2;
            } else if (pieces.size() > 1
                    && pieces.get(0).overlaps(left)
                    && pieces.get(pieces.size() - 1).overlaps(right)) {
                balance += isOneValue(line.text, pieces.get(0), pieces.get(pieces.size() - 1), words) ? 0 : 1;
            }
        }
        return balance > 0;
    }

    /** Gives nothing if two neighbouring words could be one value in every line under the first. */
    private static Optional<TextColumns> ofWords(List<String> texts, CellWords words) {
        List<Line> lines =
                texts.stream().map(text -> new Line(text, runs(text, 1))).toList();
        int count = lines.size() < 2 || texts.get(0).matches(".*[,;|\"].*")
                ? 0
                : lines.get(0).pieces.size();
        boolean splits = count > 1
                && lines.stream().allMatch(line -> line.pieces.size() == count && !line.text.contains("\""))
                && IntStream.range(1, count)
                        .noneMatch(i -> lines.stream()
                                .skip(1)
                                .allMatch(line ->
                                        isOneValue(line.text, line.pieces.get(i - 1), line.pieces.get(i), words)));
        return splits ? Optional.of(new TextColumns(lines.get(0).pieces, true)) : Optional.empty();
    }

    /** Returns whether two pieces are like "1 200" or "812 FH". */
    private static boolean isOneValue(String line, Span first, Span second, CellWords words) {
        String both = line.substring(first.start, second.end);
        Matcher withUnit = WITH_UNIT.matcher(both);
        return PARTED_NUMBER.matcher(both).matches()
                || (withUnit.matches() && words.unit(withUnit.group(1)).isPresent());
    }

    /** Returns the parts of a line between its runs of at least so many spaces. */
    private static List<Span> runs(String line, int spaces) {
        List<Span> runs = new ArrayList<>();
        int start = -1;
        int end = 0;
        for (int i = 0; i < line.length() + spaces; i++) {
            if (i < line.length() && line.charAt(i) != ' ') {
                start = start < 0 ? i : start;
                end = i + 1;
            } else if (start >= 0 && i + 1 - end >= spaces) {
                runs.add(new Span(start, end));
                start = -1;
            }
        }
        return runs;
    }
}
