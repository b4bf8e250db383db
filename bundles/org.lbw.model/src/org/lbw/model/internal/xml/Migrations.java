package org.lbw.model.internal.xml;

import java.util.Comparator;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.emf.ecore.EModelElement;
import org.eclipse.emf.ecore.EPackage;
import org.jspecify.annotations.Nullable;
import org.lbw.model.internal.settings.Settings;

/**
 * Brings elements of an older format up to date before they are given a meaning. A namespace ends in its version, as in
 * {@code urn:lbw:case:1}. A change of format raises the version and adds a step to {@link #SHIPPED}.
 * A plugin needs no code for the usual changes: it annotates its package with the oldest version that it {@code reads},
 * and each class or feature that it has renamed with what it {@code was}.
 */
record Migrations(Map<String, Consumer<Element>> steps) {
    /** By the namespace that each step leaves. It is called for the root of the file, and changes it in place. */
    static final Migrations SHIPPED = new Migrations(Map.of());

    private static final Pattern VERSIONED = Pattern.compile("(.*[:/])(\\d{1,9})");

    /** A namespace without its version. */
    static String family(String namespace) {
        Matcher matcher = VERSIONED.matcher(namespace);
        return matcher.matches() ? matcher.group(1) : namespace;
    }

    static int version(String namespace) {
        Matcher matcher = VERSIONED.matcher(namespace);
        return matcher.matches() ? Integer.parseInt(matcher.group(2)) : 0;
    }

    /** The installed package of a later version that says it reads this one. */
    static Optional<EPackage> successor(String namespace) {
        return Packages.namespaces().stream()
                .filter(other -> family(other).equals(family(namespace)) && version(other) > version(namespace))
                .flatMap(other -> Packages.find(other).stream())
                .filter(later -> Settings.detail(later, "reads")
                        .filter(oldest -> version(family(namespace) + oldest) <= version(namespace))
                        .isPresent())
                .findFirst();
    }

    /** The class or feature that has this name, or else had it. */
    static <T extends EModelElement> @Nullable T named(String name, Map<String, T> present) {
        T found = present.get(name);
        return found != null
                ? found
                : present.values().stream()
                        .filter(other -> Settings.words(other, "was").contains(name))
                        .findFirst()
                        .orElse(null);
    }

    void apply(Element root) {
        for (String old : steps.keySet().stream()
                .sorted(Comparator.comparing(Migrations::family).thenComparing(Migrations::version))
                .toList()) {
            if (uses(root, old)) {
                Objects.requireNonNull(steps.get(old)).accept(root);
                rename(root, old, family(old) + (version(old) + 1));
            }
        }
    }

    private static boolean uses(Element element, String namespace) {
        return element.name.namespace().equals(namespace)
                || (element.type != null && element.type.namespace().equals(namespace))
                || element.children.stream().anyMatch(child -> uses(child, namespace));
    }

    private static void rename(Element element, String from, String to) {
        UnaryOperator<Element.Name> renamed =
                name -> name.namespace().equals(from) ? new Element.Name(to, name.local(), name.written()) : name;
        element.name = renamed.apply(element.name);
        element.type = element.type == null ? null : renamed.apply(element.type);
        element.children.forEach(child -> rename(child, from, to));
    }
}
