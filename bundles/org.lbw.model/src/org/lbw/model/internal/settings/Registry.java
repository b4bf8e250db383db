package org.lbw.model.internal.settings;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.jar.Manifest;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ContributorFactorySimple;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExtensionRegistry;
import org.eclipse.core.runtime.RegistryFactory;
import org.eclipse.core.runtime.spi.RegistryStrategy;
import org.osgi.framework.FrameworkUtil;

/** The extensions of all bundles: from the Eclipse registry in OSGi, and else from the plugin.xml files on the class path. */
public final class Registry {
    private Registry() {}

    public static IExtensionRegistry get() {
        return FrameworkUtil.getBundle(Registry.class) == null ? ClassPath.REGISTRY : RegistryFactory.getRegistry();
    }

    /** By the name of their bundle, but the product's own first, so that no plugin displaces them. */
    public static Stream<IConfigurationElement> elements(String point) {
        return Arrays.stream(get().getConfigurationElementsFor(point))
                .sorted(Comparator.comparing(
                        element -> element.getContributor().getName(),
                        Comparator.comparing((String bundle) -> !bundle.startsWith("org.lbw."))
                                .thenComparing(Comparator.naturalOrder())));
    }

    /** The names that the elements of a point have. */
    static List<String> names(String point) {
        return elements(point)
                .flatMap(element -> Stream.ofNullable(element.getAttribute("name")))
                .distinct()
                .toList();
    }

    /** The registry of a process without OSGi, read when it is first needed. */
    private static final class ClassPath {
        static final String PLUGIN_XML = "plugin.xml";
        static final ClassLoader LOADER = Objects.requireNonNull(Registry.class.getClassLoader());
        static final IExtensionRegistry REGISTRY = read();

        private static IExtensionRegistry read() {
            IExtensionRegistry registry = RegistryFactory.createRegistry(new RegistryStrategy(null, null), null, null);
            LOADER.resources(PLUGIN_XML).forEach(file -> add(registry, file));
            return registry;
        }

        private static void add(IExtensionRegistry registry, URL file) {
            try (InputStream in = file.openStream()) {
                byte[] bytes = in.readAllBytes();
                if (new String(bytes, StandardCharsets.UTF_8).contains("org.lbw.")
                        || bundleOf(file).startsWith("org.lbw.")) {
                    registry.addContribution(
                            new ByteArrayInputStream(bytes),
                            ContributorFactorySimple.createContributor(bundleOf(file)),
                            false,
                            file.toString(),
                            null,
                            null);
                }
            } catch (IOException failure) {
                throw new UncheckedIOException("cannot read " + file, failure);
            }
        }

        /** The symbolic name in the manifest beside the file; without one, the file's address. */
        private static String bundleOf(URL file) {
            String address = file.toString();
            String manifest = address.substring(0, address.length() - PLUGIN_XML.length()) + "META-INF/MANIFEST.MF";
            try (InputStream in = URI.create(manifest).toURL().openStream()) {
                String name = new Manifest(in).getMainAttributes().getValue("Bundle-SymbolicName");
                return name == null ? address : name.split(";", 2)[0].strip();
            } catch (IOException missing) {
                return address;
            }
        }
    }
}
