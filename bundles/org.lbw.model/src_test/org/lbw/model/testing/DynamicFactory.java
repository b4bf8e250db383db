package org.lbw.model.testing;

import org.eclipse.emf.common.util.EList;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.impl.DynamicEObjectImpl;
import org.eclipse.emf.ecore.impl.EFactoryImpl;
import org.lbw.model.CasePackage;
import org.lbw.model.Condition;
import org.lbw.model.Physics;

/** Makes the test plugin's objects, which have no generated code. */
final class DynamicFactory extends EFactoryImpl {
    @Override
    public EObject create(EClass type) {
        return CasePackage.Literals.PHYSICS.isSuperTypeOf(type) ? new DynamicPhysics(type) : new DynamicCondition(type);
    }

    private static final class DynamicPhysics extends DynamicEObjectImpl implements Physics {
        DynamicPhysics(EClass type) {
            super(type);
        }

        @Override
        public String getName() {
            return (String) eGet(CasePackage.Literals.NAMED__NAME);
        }

        @Override
        public void setName(String name) {
            eSet(CasePackage.Literals.NAMED__NAME, name);
        }

        @Override
        @SuppressWarnings("unchecked")
        public EList<Condition> getConditions() {
            return (EList<Condition>) eGet(CasePackage.Literals.PHYSICS__CONDITIONS);
        }
    }

    private static final class DynamicCondition extends DynamicEObjectImpl implements Condition {
        DynamicCondition(EClass type) {
            super(type);
        }

        @Override
        @SuppressWarnings("unchecked")
        public EList<String> getOn() {
            return (EList<String>) eGet(CasePackage.Literals.CONDITION__ON);
        }
    }
}
