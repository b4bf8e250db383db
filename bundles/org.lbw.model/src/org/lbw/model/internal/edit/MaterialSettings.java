package org.lbw.model.internal.edit;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.lbw.model.Case;
import org.lbw.model.Parameter;
import org.lbw.model.UnitSystem;
import org.lbw.model.internal.settings.Setting;
import org.lbw.model.internal.settings.Settings;
import org.lbw.model.internal.source.Materials;
import org.lbw.model.internal.source.Materials.Material;

/** The settings of an element that a material gives values to, such as a viscosity and a density. */
public record MaterialSettings(EObject element) {
    /** None in lattice units, where a material has no meaning. */
    public List<Setting> settings() {
        boolean isSi = EcoreUtil.getRootContainer(element) instanceof Case root && root.getUnits() == UnitSystem.SI;
        return Settings.of(element.eClass()).stream()
                .filter(setting -> isSi && setting.material().isPresent())
                .toList();
    }

    /** The materials that have all the properties. */
    public List<Material> offered() {
        return Materials.all().stream()
                .filter(material -> settings().stream()
                        .allMatch(setting -> setting.material()
                                .flatMap(Materials.Property::named)
                                .filter(property -> property.materials().contains(material))
                                .isPresent()))
                .toList();
    }

    /** The material that all the settings name. */
    public Optional<Material> present() {
        return offered().stream()
                .filter(material -> settings().stream()
                        .allMatch(setting -> parameter(setting)
                                .map(Parameter::getValue)
                                .orElseGet(() -> setting.text(element))
                                .replace(" ", "")
                                .equalsIgnoreCase(formula(setting, material))))
                .findFirst();
    }

    /** Where a setting is just a parameter, that gets the value, so that its other uses follow. */
    public void choose(Material material) {
        for (Setting setting : settings()) {
            String formula = formula(setting, material);
            parameter(setting)
                    .ifPresentOrElse(parameter -> parameter.setValue(formula), () -> setting.set(element, formula));
            Settings.words(setting.feature(), "excludes").stream()
                    .map(element.eClass()::getEStructuralFeature)
                    .filter(Objects::nonNull)
                    .forEach(element::eUnset);
        }
    }

    static String formula(Setting setting, Material material) {
        return setting.material().orElseThrow() + "(" + material.name() + ")";
    }

    private Optional<Parameter> parameter(Setting setting) {
        return ((Case) EcoreUtil.getRootContainer(element))
                .getParameters().stream()
                        .filter(parameter -> setting.text(element).strip().equals(parameter.getName()))
                        .findFirst();
    }
}
