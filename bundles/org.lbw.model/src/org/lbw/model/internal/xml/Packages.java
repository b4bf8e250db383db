package org.lbw.model.internal.xml;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.emf.common.EMFPlugin;
import org.eclipse.emf.common.util.WrappedException;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EPackage;
import org.lbw.model.CasePackage;

/** The EMF packages of the installed plugins. */
public final class Packages {
    private static final Pattern DECLARATION = Pattern.compile("<package\\s[^>]*>");
    private static final Map<String, String> ON_CLASS_PATH = EMFPlugin.IS_ECLIPSE_RUNNING ? Map.of() : scanClassPath();

    private static final List<String> PLATFORM =
            List.of("http://www.eclipse.org/", "http:///org/eclipse/", "http://www.w3.org/");

    private Packages() {}

    /**
     * The package of a namespace.
     *
     * @throws IllegalStateException if its plugin is installed but broken
     */
    public static Optional<EPackage> find(String namespace) {
        try {
            String type = ON_CLASS_PATH.get(namespace);
            if (type != null) {
                // A generated package registers itself as it is initialised.
                Class.forName(type);
            }
            return namespace.equals(CasePackage.eNS_URI)
                    ? Optional.of(CasePackage.eINSTANCE)
                    : Optional.ofNullable(EPackage.Registry.INSTANCE.getEPackage(namespace));
        } catch (ClassNotFoundException | WrappedException | LinkageError broken) {
            throw new IllegalStateException(broken.toString(), broken);
        }
    }

    /** The namespaces of the case model and of the plugins, sorted, without the platform's own. */
    public static List<String> namespaces() {
        return Stream.of(
                        Set.of(CasePackage.eNS_URI),
                        ON_CLASS_PATH.keySet(),
                        Set.copyOf(EPackage.Registry.INSTANCE.keySet()))
                .flatMap(Set::stream)
                .filter(namespace -> PLATFORM.stream().noneMatch(namespace::startsWith))
                .distinct()
                .sorted()
                .toList();
    }

    /** The classes that can be made, of all packages that load. A broken plugin is reported when a case uses it. */
    public static List<EClass> concreteClasses() {
        return namespaces().stream()
                .flatMap(namespace -> working(namespace).stream())
                .flatMap(found -> found.getEClassifiers().stream())
                .filter(type -> type instanceof EClass candidate && !candidate.isAbstract())
                .map(EClass.class::cast)
                .toList();
    }

    private static Optional<EPackage> working(String namespace) {
        try {
            return find(namespace);
        } catch (IllegalStateException broken) {
            return Optional.empty();
        }
    }

    /** Without OSGi nothing fills EMF's registry, so the declarations are read from the plugin.xml files. */
    private static Map<String, String> scanClassPath() {
        Map<String, String> classes = new HashMap<>();
        for (URL file : Packages.class.getClassLoader().resources("plugin.xml").toList()) {
            try (InputStream in = file.openStream()) {
                DECLARATION
                        .matcher(new String(in.readAllBytes(), StandardCharsets.UTF_8))
                        .results()
                        .forEach(tag -> classes.put(attribute(tag.group(), "uri"), attribute(tag.group(), "class")));
            } catch (IOException unreadable) {
                throw new UncheckedIOException(unreadable);
            }
        }
        classes.remove("");
        return classes;
    }

    private static String attribute(String tag, String name) {
        Matcher value =
                Pattern.compile("\\s" + name + "\\s*=\\s*[\"']([^\"']*)").matcher(tag);
        return value.find() ? value.group(1) : "";
    }
}
