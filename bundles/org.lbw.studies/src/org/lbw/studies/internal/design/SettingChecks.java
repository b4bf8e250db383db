package org.lbw.studies.internal.design;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.lbw.model.internal.settings.Setting;
import org.lbw.model.internal.settings.Settings;
import org.lbw.model.internal.source.Spelling;
import org.lbw.model.problem.Problem;
import org.lbw.studies.internal.model.Cluster;
import org.lbw.studies.internal.model.Study;
import org.lbw.studies.internal.model.StudyPackage.Literals;

/** The faults that a study has whatever its case. */
final class SettingChecks {
    /** Slurm may send its warning so many seconds early. */
    private static final int SIGNAL_RESOLUTION = 60;

    private static final Map<EAttribute, List<Long>> BOUNDS = Map.of(
            Literals.STUDY__STEPS, List.of(0L, 1_000_000_000_000_000L),
            Literals.QUEUE__CORES, List.of(0L, 4096L),
            Literals.CLUSTER__RANKS, List.of(1L, 1_000_000L),
            Literals.CLUSTER__NODES, List.of(0L, 100_000L),
            Literals.CLUSTER__TASKS_PER_NODE, List.of(0L, 4096L),
            Literals.CLUSTER__THREADS, List.of(1L, 4096L),
            Literals.CLUSTER__MARGIN, List.of(10L, 65_535L),
            Literals.CLUSTER__AT_ONCE, List.of(0L, (long) Design.MAX_RUNS),
            Literals.CLUSTER__ARRAY_SIZE, List.of(1L, (long) Design.MAX_RUNS));

    private SettingChecks() {}

    static List<Problem> of(Study study) {
        List<Problem> problems = new ArrayList<>();
        for (EObject element : Settings.everything(study)) {
            for (EStructuralFeature feature : element.eClass().getEAllStructuralFeatures()) {
                check(element, Setting.of(feature)).ifPresent(problems::add);
            }
        }
        if (problems.isEmpty() && study.getSlurm() != null) {
            checkMargin(study.getSlurm()).ifPresent(problems::add);
            checkNodes(study.getSlurm()).ifPresent(problems::add);
        }
        return problems;
    }

    private static Optional<Problem> check(EObject element, Setting setting) {
        boolean isChildren = setting.kind() == Setting.Kind.CHILDREN;
        if (isChildren
                ? !element.eIsSet(setting.feature())
                : setting.text(element).isBlank()) {
            return setting.isRequired() ? Optional.of(Settings.missing(element, setting.feature())) : Optional.empty();
        }
        if (isChildren) {
            return Optional.empty();
        }
        String text = setting.text(element);
        String cause = setting.xmlName() + " cannot be " + Spelling.quote(text) + ".";
        List<Long> bounds = BOUNDS.get(setting.feature());
        if (bounds != null && (Long.parseLong(text) < bounds.getFirst() || Long.parseLong(text) > bounds.getLast())) {
            return Optional.of(Problem.error(
                    element,
                    setting.feature(),
                    cause,
                    "Give a number from " + bounds.getFirst() + " to " + bounds.getLast() + "."));
        }
        boolean isNothing =
                setting.xmlName().equals("memory") && Sizes.bytes(text).isEmpty();
        return setting.detail("pattern")
                .filter(pattern -> isNothing || !text.matches(pattern))
                .map(_ -> Problem.error(element, setting.feature(), cause, setting.help()));
    }

    private static Optional<Problem> checkNodes(Cluster cluster) {
        int ranks = Sizes.ranks(cluster);
        int nodes = cluster.getNodes();
        int room = nodes * cluster.getTasksPerNode();
        if (ranks >= nodes && (room == 0 || ranks <= room)) {
            return Optional.empty();
        }
        return Optional.of(Problem.error(
                cluster,
                Literals.CLUSTER__RANKS,
                ranks < nodes
                        ? ranks + " ranks leave some of the " + nodes + " nodes without work."
                        : ranks + " ranks do not fit: nodes × tasksPerNode is " + room + ".",
                "Leave ranks out, or change nodes."));
    }

    private static Optional<Problem> checkMargin(Cluster cluster) {
        long seconds = cluster.getTime() == null || cluster.getTime().isBlank() ? 0 : Sizes.seconds(cluster.getTime());
        return seconds == 0 || seconds > cluster.getMargin() + SIGNAL_RESOLUTION
                ? Optional.empty()
                : Optional.of(Problem.error(
                        cluster,
                        Literals.CLUSTER__TIME,
                        "a time limit of " + seconds + " s leaves a run no time: it is stopped " + cluster.getMargin()
                                + " to " + (cluster.getMargin() + SIGNAL_RESOLUTION) + " s before.",
                        "Give more time, or a smaller margin."));
    }
}
