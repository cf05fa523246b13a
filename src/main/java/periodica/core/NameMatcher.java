package periodica.core;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Takes names for the same if they differ only in letter case, spaces, Unicode form, a last full stop, or Latin and Cyrillic letters that
 * look alike.
 */
@Internal
public final class NameMatcher {
    /** Cyrillic capitals and the dashes, each above the Latin character that it looks like. */
    private static final String LOOK_ALIKES = "АВСЕНІЈКМОРЅТХУ\u2010\u2011\u2012\u2013\u2014\u2212";

    private static final String LATIN = "ABCEHIJKMOPSTXY------";

    private static final Pattern INVISIBLE = Pattern.compile("[\u00AD\u200B\u200E\u200F\u2060\uFEFF]");
    private static final Pattern SPACE = Pattern.compile("\\p{Zs}");

    private final Map<String, String> bySpelling = new HashMap<>();
    private final Map<String, String> byKey = new HashMap<>();
    private final Map<String, Set<String>> alike = new LinkedHashMap<>();
    private final List<String> matched = new ArrayList<>();

    /** The {@code known} names stay as they are, even if two of them are alike. */
    public NameMatcher(Collection<String> known) {
        for (String name : known) {
            bySpelling.put(name, name);
            String other = byKey.putIfAbsent(key(name), name);
            if (other != null && !other.equals(name)) {
                alike.computeIfAbsent(key(name), key -> new LinkedHashSet<>(List.of(other)))
                        .add(name);
            }
        }
    }

    /** Returns the known names that are spelt like another known name. */
    public List<String> alike() {
        return alike.values().stream().flatMap(Set::stream).toList();
    }

    /** Returns why a name cannot be matched, if it is spelt like several known names and is none of them. */
    public Optional<String> ambiguity(String name) {
        return Optional.ofNullable(alike.isEmpty() ? null : alike.get(key(name)))
                .filter(names -> !names.contains(name))
                .map(names -> "The name " + Words.quote(name) + " could mean any of " + Words.list(List.copyOf(names))
                        + ", which are listed as different. Write it exactly like one of them.");
    }

    /** Returns a name as it is known, or else as it was first spelt. An ambiguous name stays as it is. */
    public String of(String name) {
        return bySpelling.computeIfAbsent(name, spelling -> {
            String key = key(spelling);
            String first = alike.containsKey(key) ? spelling : byKey.computeIfAbsent(key, unknown -> spelling);
            if (!first.equals(spelling)) {
                matched.add(spelling);
            }
            return first;
        });
    }

    /**
     * Returns the parts that a request names, each once. Refuses any other name with a fault at the {@code place} that gave it.
     *
     * @param among says where the part was looked for, and may be empty
     */
    public static <T> List<T> partsNamed(
            List<String> names, Map<String, T> byName, String among, Function<String, Fault> place) {
        NameMatcher known = new NameMatcher(byName.keySet());
        return names.stream()
                .map(known::of)
                .distinct()
                .map(name -> Optional.ofNullable(byName.get(name))
                        .orElseThrow(() -> new InvalidInputException(place.apply("There is no part named "
                                + Words.quote(name) + among + "." + Words.suggest(name, byName.keySet())))))
                .toList();
    }

    /** Joins the lists of names that are the same. */
    public <T> Map<String, List<T>> merge(Map<String, List<T>> bySpelling) {
        Map<String, List<T>> merged = new LinkedHashMap<>();
        bySpelling.forEach((name, items) ->
                merged.computeIfAbsent(of(name), first -> new ArrayList<>()).addAll(items));
        return merged;
    }

    /** Tells of the spellings that were taken for another; {@code things} is what they name, in the plural. */
    public Optional<Warning> warning(String things) {
        return matched.stream()
                .findFirst()
                .map(first -> WarningCode.NAMES_MATCHED
                        .warning("Some " + things
                                + " with almost the same spelling were treated as the same. For example, "
                                + Words.quote(first) + " was read as " + Words.quote(of(first))
                                + ". Check these names: " + Words.list(matched) + ".")
                        .about(matched));
    }

    /** Tells of states that are spelt almost alike. They are kept apart, since 'a' and 'A' may be meant to differ. */
    public static Optional<Warning> similarStates(List<String> states) {
        return WarningCode.SIMILAR_STATES.about(
                speltAlike(states),
                listed -> "Some states have names that differ only in letter case, spaces, a full stop or letters"
                        + " that look alike. They were treated as different states, so check their spelling: "
                        + listed + ".");
    }

    /** Returns the names that are spelt almost like another one. */
    public static List<String> speltAlike(List<String> names) {
        NameMatcher spellings = new NameMatcher(List.of());
        return names.stream()
                .filter(name -> !spellings.of(name).equals(name))
                .flatMap(name -> Stream.of(spellings.of(name), name))
                .distinct()
                .toList();
    }

    /** Removes the differences that no reader can see. */
    public static String tidy(String name) {
        if (isAscii(name)) {
            return name;
        }
        String visible = INVISIBLE.matcher(name).replaceAll("");
        return Normalizer.normalize(SPACE.matcher(visible).replaceAll(" "), Normalizer.Form.NFC);
    }

    /** Returns what all spellings of a name have in common. */
    public static String key(String name) {
        if (isKey(name)) {
            return name;
        }

        String capitals = (isAscii(name) ? name : Normalizer.normalize(tidy(name), Normalizer.Form.NFKC))
                .toUpperCase(Locale.ROOT);
        StringBuilder key = new StringBuilder(capitals.length());
        for (int i = 0; i < capitals.length(); i++) {
            char c = capitals.charAt(i);
            int alike = c <= '~' ? -1 : LOOK_ALIKES.indexOf(c);
            if (c > ' ') {
                key.append(alike < 0 ? c : LATIN.charAt(alike));
            }
        }
        // A full stop that ends an abbreviation is often left out.
        return key.length() > 1 && key.charAt(key.length() - 1) == '.'
                ? key.substring(0, key.length() - 1)
                : key.toString();
    }

    /** Most serial numbers are their own key, and a million of them need no copies. */
    private static boolean isKey(String name) {
        for (int i = 0; i < name.length(); i++) {
            if (name.charAt(i) <= ' ' || name.charAt(i) >= 'a') {
                return false;
            }
        }
        return !name.endsWith(".");
    }

    private static boolean isAscii(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) > '~') {
                return false;
            }
        }
        return true;
    }
}
