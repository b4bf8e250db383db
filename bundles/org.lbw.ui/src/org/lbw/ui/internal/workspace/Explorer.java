package org.lbw.ui.internal.workspace;

import org.eclipse.ui.actions.ActionGroup;
import org.eclipse.ui.navigator.CommonNavigator;

/** The Project Explorer: the platform's navigator without its view menu, which would take a row and hold nothing. */
public final class Explorer extends CommonNavigator {
    @Override
    protected ActionGroup createCommonActionGroup() {
        return new ActionGroup() {};
    }
}
