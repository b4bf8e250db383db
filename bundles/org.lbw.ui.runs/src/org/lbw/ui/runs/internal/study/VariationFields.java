package org.lbw.ui.runs.internal.study;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.lbw.model.Parameter;
import org.lbw.model.internal.file.CaseFiles;
import org.lbw.model.problem.InputException;
import org.lbw.studies.internal.design.StudyFiles;
import org.lbw.studies.internal.model.Values;
import org.lbw.ui.runs.internal.support.Background;

/** Asks which parameter of a case a new study varies, and through which values. */
final class VariationFields {
    private final Combo names;
    private final Text values;
    private List<Parameter> parameters = List.of();
    private Optional<String> fault = Optional.empty();

    /** Adds two rows to a grid of two columns. */
    VariationFields(Composite area, Runnable onChange) {
        new Label(area, SWT.NONE).setText("Pa&rameter:");
        names = new Combo(area, SWT.READ_ONLY);
        names.setToolTipText("The parameter to vary");
        new Label(area, SWT.NONE).setText("V&alues:");
        values = new Text(area, SWT.BORDER);
        values.setToolTipText("The values, with commas between");
        Stream.of(names, values)
                .forEach(GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT)::applyTo);
        names.addListener(SWT.Selection, _ -> propose());
        values.addListener(SWT.Modify, _ -> onChange.run());
    }

    /** Offers the parameters of a case; without one, nothing. */
    void offer(Optional<Path> caseFile) {
        fault = Optional.empty();
        parameters = List.of();
        try {
            caseFile.ifPresent(path -> parameters = CaseFiles.read(path).getParameters());
        } catch (InputException unreadable) {
            fault = Optional.of("The case cannot be read: " + Background.describe(unreadable));
        }
        Stream<String> seeds = caseFile.stream().map(_ -> "The random seed");
        names.setItems(Stream.concat(parameters.stream().map(VariationFields::label), seeds)
                .toArray(String[]::new));
        names.select(IntStream.range(0, parameters.size())
                .filter(i -> parameters.get(i).isSteerable())
                .findFirst()
                .orElse(0));
        names.setEnabled(caseFile.isPresent());
        propose();
    }

    /** Empty for the seed. */
    Optional<Values> variation() {
        return chosen().map(parameter ->
                StudyFiles.variation(parameter.getName(), values.getText().strip()));
    }

    Optional<String> objection() {
        return fault.or(() -> chosen().filter(_ -> values.getText().isBlank())
                .map(parameter -> "Give the values of " + parameter.getName() + ", with commas between."));
    }

    private Optional<Parameter> chosen() {
        return parameters.stream().skip(Math.max(names.getSelectionIndex(), 0)).findFirst();
    }

    private void propose() {
        values.setEnabled(chosen().isPresent());
        values.setText(chosen().map(StudyFiles::usualValues).orElse(""));
    }

    private static String label(Parameter parameter) {
        String help = Objects.requireNonNullElse(parameter.getDescription(), "").replaceAll("\\s+", " ");
        return parameter.getName() + (help.isBlank() ? "" : " – " + help);
    }
}
