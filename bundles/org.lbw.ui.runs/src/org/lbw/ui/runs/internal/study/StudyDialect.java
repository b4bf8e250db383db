package org.lbw.ui.runs.internal.study;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.lbw.model.internal.edit.Completion;
import org.lbw.model.internal.file.CaseFiles;
import org.lbw.model.internal.settings.Setting;
import org.lbw.model.problem.InputException;
import org.lbw.model.problem.Problem;
import org.lbw.studies.internal.design.Design;
import org.lbw.studies.internal.design.StudyCheck;
import org.lbw.studies.internal.design.StudyFiles;
import org.lbw.studies.internal.model.Study;
import org.lbw.studies.internal.model.StudyPackage;
import org.lbw.ui.internal.document.Analysis;
import org.lbw.ui.internal.document.Dialect;
import org.lbw.ui.internal.document.Finding;
import org.lbw.ui.internal.document.Labels;
import org.lbw.ui.internal.document.Place;

/** Study files, for the generic editor. */
final class StudyDialect implements Dialect {
    /** What a study expands to. */
    record Expansion(Optional<Design> design) {
        static final Expansion NONE = new Expansion(Optional.empty());

        List<String> names() {
            return design.map(Design::names).orElse(List.of());
        }

        List<Map<String, String>> points() {
            return design.map(Design::points).orElse(List.of());
        }
    }

    private static final Map<EClass, String> ICONS = Map.of(
            StudyPackage.Literals.STUDY, "case",
            StudyPackage.Literals.CONSTANT, "parameter",
            StudyPackage.Literals.VARIATION, "domain",
            StudyPackage.Literals.PLOT, "measure",
            StudyPackage.Literals.QUEUE, "output",
            StudyPackage.Literals.CLUSTER, "output");

    private volatile Expansion expansion = Expansion.NONE;

    /** Those of the last version whose case could be read: a half-typed path must not hide them. */
    private volatile List<String> settable = List.of();

    private volatile List<String> results = List.of();

    static Study parse(String text, Path file) {
        return StudyFiles.parse(text, String.valueOf(file.getFileName()), file.getParent());
    }

    /** That of the latest analysis; none if it found an error. */
    Expansion expansion() {
        return expansion;
    }

    @Override
    public Reading read(String text, Path file) {
        try {
            return new Reading(parse(text, file), List.of());
        } catch (InputException e) {
            return new Reading(null, org.lbw.ui.internal.document.Findings.of(e.problems()));
        }
    }

    @Override
    public String write(EObject root) {
        return StudyFiles.text((Study) root);
    }

    @Override
    public Analysis analyse(String text, Path file) {
        Reading reading = read(text, file);
        if (!(reading.root() instanceof Study study)) {
            expansion = Expansion.NONE;
            return Analysis.of(text, reading.refusals());
        }
        StudyCheck check = StudyCheck.of(study);
        if (!check.settableNames().isEmpty()) {
            settable = check.settableNames();
            results = check.resultNames();
        }
        expansion = new Expansion(check.design());
        List<Analysis.Figure> figures = check.design()
                .map(design -> List.of(
                        new Analysis.Figure(
                                "Runs", Integer.toString(design.points().size())),
                        new Analysis.Figure("Varies", String.join(", ", design.names()))))
                .orElse(List.of());
        return new Analysis(
                text,
                Stream.concat(
                                check.problems().stream(),
                                check.design().stream().flatMap(design -> design.notes().stream()))
                        .map(problem -> finding(problem, study, file))
                        .distinct()
                        .toList(),
                figures,
                Map.of());
    }

    /** A fault in the case or in a table has no place in this file, so it goes to the study with its own place named. */
    private static Finding finding(Problem problem, Study study, Path file) {
        EObject element = problem.element();
        boolean isOwn = element == null
                ? problem.location().file().equals(String.valueOf(file.getFileName()))
                : EcoreUtil.getRootContainer(element) == study;
        if (isOwn) {
            return org.lbw.ui.internal.document.Findings.of(List.of(problem)).getFirst();
        }
        boolean isInCase = element != null || problem.location().file().endsWith("." + CaseFiles.EXTENSION);
        return new Finding(
                problem.isError(),
                problem.message().replace('\n', ' '),
                isInCase ? Place.of(study, StudyPackage.Literals.STUDY__CASE_FILE) : Place.ROOT,
                0,
                List.of());
    }

    @Override
    public List<Completion.Proposal> complete(EObject owner, EAttribute attribute, String text, int caret) {
        Setting setting = Setting.of(attribute);
        boolean isAbscissa = attribute.equals(StudyPackage.Literals.PLOT__X);
        Map<String, String> helps = new LinkedHashMap<>();
        setting.choices().forEach(choice -> helps.put(choice, ""));
        if (isAbscissa || setting.names().contains("overrides")) {
            settable.forEach(name -> helps.put(name, name.contains(".") ? "Setting" : "Parameter"));
        }
        if (isAbscissa || setting.names().contains("results")) {
            results.forEach(name -> helps.put(name, "Result"));
        }
        int start = text.substring(0, caret).replaceFirst("[\\p{L}\\w.]+$", "").length();
        return helps.entrySet().stream()
                .filter(name -> name.getKey().regionMatches(true, 0, text, start, caret - start))
                .map(name -> new Completion.Proposal(name.getKey(), name.getValue(), start))
                .toList();
    }

    @Override
    public String icon(EClass type) {
        return ICONS.entrySet().stream()
                .filter(icon -> icon.getKey().isSuperTypeOf(type))
                .map(Map.Entry::getValue)
                .findFirst()
                .orElse("element");
    }

    @Override
    public String heading(EReference list) {
        return Labels.of(list);
    }

    @Override
    public Map<Place, String> rename(EObject object, String name) {
        return Map.of();
    }
}
