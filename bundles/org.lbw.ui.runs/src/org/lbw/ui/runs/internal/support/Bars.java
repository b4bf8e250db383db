package org.lbw.ui.runs.internal.support;

import java.util.function.Consumer;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.lbw.ui.internal.look.Tone;

/** The row of choices above a picture or a table. */
public final class Bars {
    private Bars() {}

    /** A row of so many controls, in a parent with a grid layout. */
    public static Composite row(Composite parent, int controls) {
        Composite row = new Composite(parent, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(row);
        GridLayoutFactory.fillDefaults()
                .numColumns(controls)
                .extendedMargins(6, 6, 2, 2)
                .spacing(6, 0)
                .applyTo(row);
        return row;
    }

    /** A page that stacks its children with no gaps. */
    public static Composite page(Composite parent) {
        Composite page = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(page);
        return page;
    }

    public static Label label(Composite row, String text) {
        Label label = new Label(row, SWT.NONE);
        label.setText(text);
        return label;
    }

    /** A label that takes the spare width. */
    public static Label filler(Composite row) {
        return stretched(Tone.QUIET.on(new Label(row, SWT.NONE)));
    }

    public static Combo combo(Composite row, String help, int width, Runnable onChoice) {
        Combo combo = new Combo(row, SWT.READ_ONLY);
        combo.setToolTipText(help);
        GridDataFactory.swtDefaults().hint(width, SWT.DEFAULT).applyTo(combo);
        combo.addListener(SWT.Selection, _ -> onChoice.run());
        return combo;
    }

    public static Button check(Composite row, String text, Consumer<Boolean> onChange) {
        Button box = new Button(row, SWT.CHECK);
        box.setText(text);
        box.setSelection(true);
        box.addListener(SWT.Selection, _ -> onChange.accept(box.getSelection()));
        return box;
    }

    public static <C extends Control> C stretched(C control) {
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .hint(40, SWT.DEFAULT)
                .applyTo(control);
        return control;
    }
}
