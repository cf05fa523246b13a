package periodica.formats.openpsa;

import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import periodica.core.Words;

/**
 * The definitions of one kind, found as the format scopes them. A public one is known everywhere by its name, and a
 * private one by its path of containers; within a container, its own contents come first.
 */
final class Names {
    private final Map<String, Definition> byId = new LinkedHashMap<>();
    private final Map<String, Definition> byPath = new HashMap<>();

    /** A container's path, ending in a dot unless it is empty, and the role that its contents inherit. */
    record Scope(String path, boolean isPrivate) {
        static final Scope GLOBAL = new Scope("", false);

        Scope withRoleOf(Element element) {
            String role = element.attributes().getOrDefault("role", isPrivate ? "private" : "public");
            if (!role.equals("private") && !role.equals("public")) {
                element.fault("The role must be public or private.");
            }
            return new Scope(path, role.equals("private"));
        }

        Scope inside(Element container) {
            return new Scope(path + container.required("name") + ".", withRoleOf(container).isPrivate);
        }
    }

    /** Something defined, under the name by which answers show it. */
    record Definition(String id, Element element, Scope scope) {}

    Definition define(Element element, Scope scope) {
        String name = element.required("name");
        Definition definition =
                new Definition(scope.withRoleOf(element).isPrivate() ? scope.path() + name : name, element, scope);
        if (byId.putIfAbsent(definition.id(), definition) != null
                || byPath.putIfAbsent(scope.path() + name, definition) != null) {
            element.fault("The name " + Words.quote(name) + " is defined twice.");
        }
        return definition;
    }

    Optional<Definition> find(String reference, Scope scope) {
        return Optional.ofNullable(byPath.get(scope.path() + reference))
                .or(() -> Optional.ofNullable(byId.get(reference)))
                .or(() -> Optional.ofNullable(byPath.get(reference)));
    }

    Collection<Definition> all() {
        return byId.values();
    }
}
