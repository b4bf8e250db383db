package org.lbw.runs.testing;

import java.util.Map;
import org.eclipse.emf.common.util.EList;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EcoreFactory;
import org.eclipse.emf.ecore.EcorePackage;
import org.eclipse.emf.ecore.impl.DynamicEObjectImpl;
import org.eclipse.emf.ecore.impl.EFactoryImpl;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.jspecify.annotations.Nullable;
import org.lbw.model.CasePackage;
import org.lbw.model.Condition;
import org.lbw.model.Physics;
import org.lbw.model.internal.settings.Settings;

/** The settings of {@link Heat}, as a dynamic EMF package. */
public final class HeatModel {
    public static final String NAMESPACE = "urn:lbw:test:heat:1";

    private static final EPackage PACKAGE = EcoreFactory.eINSTANCE.createEPackage();
    private static final EClass HEAT = type("Heat", CasePackage.Literals.PHYSICS);
    private static final EClass HELD = type("Held", CasePackage.Literals.CONDITION);

    static final EAttribute DIFFUSIVITY = formula(HEAT, "diffusivity", "m^2/s", "steerable", "0.1");
    static final EAttribute INITIAL = formula(HEAT, "initial", "K", "space fields", "0");
    static final EAttribute SOURCE = formula(HEAT, "source", "K/s", "steerable space time fields", "0");
    static final EAttribute VALUE = formula(HELD, "value", "K", "steerable space time", "0");

    private HeatModel() {}

    /** Makes the package known to case files. */
    public static synchronized void register() {
        if (PACKAGE.getNsURI() == null) {
            PACKAGE.setName("heat");
            PACKAGE.setNsPrefix("heat");
            PACKAGE.setNsURI(NAMESPACE);
            PACKAGE.setEFactoryInstance(new EFactoryImpl() {
                @Override
                public EObject create(EClass type) {
                    return new Element(type);
                }
            });
            EPackage.Registry.INSTANCE.put(NAMESPACE, PACKAGE);
        }
    }

    private static EClass type(String name, EClass parent) {
        EClass type = EcoreFactory.eINSTANCE.createEClass();
        type.setName(name);
        type.getESuperTypes().add(parent);
        PACKAGE.getEClassifiers().add(type);
        return type;
    }

    private static EAttribute formula(EClass owner, String name, String unit, String depends, String usual) {
        EAttribute attribute = EcoreFactory.eINSTANCE.createEAttribute();
        attribute.setName(name);
        attribute.setEType(EcorePackage.Literals.ESTRING);
        attribute.setDefaultValueLiteral(usual);
        Map.of("formula", "scalar", "unit", unit, "depends", depends)
                .forEach((key, value) -> EcoreUtil.setAnnotation(attribute, Settings.SOURCE, key, value));
        owner.getEStructuralFeatures().add(attribute);
        return attribute;
    }

    @SuppressWarnings("unchecked")
    private static final class Element extends DynamicEObjectImpl implements Physics, Condition {
        Element(EClass type) {
            super(type);
        }

        @Override
        public @Nullable String getName() {
            return eClass() == HEAT ? (String) eGet(CasePackage.Literals.NAMED__NAME) : null;
        }

        @Override
        public void setName(String name) {
            eSet(CasePackage.Literals.NAMED__NAME, name);
        }

        @Override
        public EList<Condition> getConditions() {
            return (EList<Condition>) eGet(CasePackage.Literals.PHYSICS__CONDITIONS);
        }

        @Override
        public EList<String> getOn() {
            return (EList<String>) eGet(CasePackage.Literals.CONDITION__ON);
        }
    }
}
