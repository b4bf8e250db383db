package org.lbw.sdk.internal;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.eclipse.osgi.util.ManifestElement;
import org.osgi.framework.Constants;

/** The packages that a plugin's manifest lets it see. Compiling against these alone finds what would fail in OSGi. */
final class Visible {
    private final BundleFile plugin;
    private final List<BundleFile> installed;
    private final Map<Path, Set<String>> packages = new LinkedHashMap<>();

    /** @throws PluginException if the plugin needs what is not installed */
    Visible(BundleFile plugin, List<BundleFile> installed) {
        this.plugin = plugin;
        this.installed = installed;
        plugin.header(Constants.REQUIRE_BUNDLE).forEach(this::require);
        for (ManifestElement wanted : plugin.header(Constants.IMPORT_PACKAGE)) {
            String name = wanted.getValue();
            boolean isJava = ModuleLayer.boot().modules().stream()
                    .anyMatch(module -> module.getPackages().contains(name));
            if (!isJava) {
                find(wanted, "package", bundle -> bundle.api().contains(name))
                        .ifPresent(bundle -> of(bundle).add(name));
            }
        }
    }

    /** Entries for the class path of the Eclipse compiler, with rules that forbid all other packages. */
    List<String> classPath() {
        String separator = java.io.File.pathSeparator;
        return installed.stream()
                .filter(bundle -> packages.containsKey(bundle.path()))
                .map(bundle -> of(bundle).stream()
                        .map(name -> "+" + name.replace('.', '/') + "/*" + separator)
                        .collect(Collectors.joining("", bundle.path() + "[", "-**/*]")))
                .toList();
    }

    private void require(ManifestElement wanted) {
        find(wanted, "bundle", bundle -> bundle.name().equals(wanted.getValue()))
                .filter(bundle -> of(bundle).addAll(bundle.api()))
                .ifPresent(bundle -> bundle.header(Constants.REQUIRE_BUNDLE).stream()
                        .filter(next ->
                                Constants.VISIBILITY_REEXPORT.equals(next.getDirective(Constants.VISIBILITY_DIRECTIVE)))
                        .forEach(this::require));
    }

    private Set<String> of(BundleFile bundle) {
        return packages.computeIfAbsent(bundle.path(), _ -> new TreeSet<>());
    }

    private Optional<BundleFile> find(ManifestElement wanted, String kind, Predicate<BundleFile> provides) {
        Optional<BundleFile> found = installed.stream().filter(provides).findFirst();
        if (found.isEmpty()
                && !Constants.RESOLUTION_OPTIONAL.equals(wanted.getDirective(Constants.RESOLUTION_DIRECTIVE))) {
            throw plugin.fault(
                    "the plugin needs the " + kind + " " + wanted.getValue() + ", which the command line does not have",
                    "Correct the name, or put the bundle that provides it into dropins. A physics cannot use the"
                            + " bundles of the user interface.");
        }
        return found;
    }
}
