package org.lbw.model.testing;

import java.util.Map;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EcoreFactory;
import org.eclipse.emf.ecore.EcorePackage;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.lbw.model.Case;
import org.lbw.model.CasePackage;
import org.lbw.model.internal.file.CaseFiles;
import org.lbw.model.internal.settings.Settings;

/** Cases written inline, with a plugin "heat" that is built by hand as any other plugin's model would be generated. */
public final class Cases {
    public static final String HEAD =
            "<lbw:Case xmlns:xsi=\"http://www.w3.org/2001/XMLSchema-instance\" xmlns:lbw=\"urn:lbw:case:1\" xmlns:heat=\"urn:test:heat:2\"";
    public static final String DOMAIN = "<domain size=\"(30, 10)\"/>";
    public static final String PHYSICS = "<physics xsi:type=\"heat:Heat\" name=\"heat\"/>";

    private static final EPackage PLUGIN = EcoreFactory.eINSTANCE.createEPackage();

    public static final EClass HEAT = type("Heat", CasePackage.Literals.PHYSICS);
    public static final EClass FIXED = type("Fixed", CasePackage.Literals.CONDITION);
    public static final EClass LIGHT = type("Light", CasePackage.Literals.PHYSICS);
    public static final EClass MIRROR = type("Mirror", CasePackage.Literals.CONDITION);
    public static final EAttribute DIFFUSIVITY = formula("diffusivity", "scalar", "m^2/s", "steerable", "0.1");
    public static final EAttribute DRIFT = formula("drift", "vector", "m/s", "steerable space time fields", "0");
    public static final EAttribute START = formula("start", "scalar", "K", "space", "0");

    static {
        PLUGIN.setEFactoryInstance(new DynamicFactory());
        PLUGIN.setName("heat");
        PLUGIN.setNsPrefix("heat");
        PLUGIN.setNsURI("urn:test:heat:2");
        EcoreUtil.setAnnotation(DIFFUSIVITY, Settings.SOURCE, "above", "0");
        EcoreUtil.setAnnotation(HEAT, Settings.SOURCE, "conditions", "Fixed");
        EPackage.Registry.INSTANCE.put(PLUGIN.getNsURI(), PLUGIN);
    }

    private Cases() {}

    private static EClass type(String name, EClass base) {
        EClass type = EcoreFactory.eINSTANCE.createEClass();
        type.setName(name);
        type.getESuperTypes().add(base);
        PLUGIN.getEClassifiers().add(type);
        return type;
    }

    private static EAttribute formula(String name, String kind, String unit, String depends, String fallback) {
        EAttribute attribute = EcoreFactory.eINSTANCE.createEAttribute();
        attribute.setName(name);
        attribute.setEType(EcorePackage.Literals.ESTRING);
        attribute.setDefaultValueLiteral(fallback);
        Map.of("formula", kind, "unit", unit, "depends", depends)
                .forEach((key, value) -> EcoreUtil.setAnnotation(attribute, Settings.SOURCE, key, value));
        HEAT.getEStructuralFeatures().add(attribute);
        return attribute;
    }

    /** The text of a case whose first line is its root, so that the given lines count from 2. */
    public static String text(String attributes, String... lines) {
        return HEAD + " " + attributes + ">\n" + String.join("\n", lines) + "\n</lbw:Case>\n";
    }

    public static Case parse(String text) {
        return CaseFiles.parse(text, "a.lbm", null);
    }

    public static Case lattice(String... lines) {
        return parse(text("", lines));
    }

    public static Case si(String... lines) {
        return parse(text("units=\"SI\"", lines));
    }

    public static String parameter(String name, String value) {
        return "<parameter name=\"" + name + "\" value=\"" + value + "\"/>";
    }
}
