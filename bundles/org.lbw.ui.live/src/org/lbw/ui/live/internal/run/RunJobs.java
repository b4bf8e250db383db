package org.lbw.ui.live.internal.run;

import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.ISchedulingRule;
import org.eclipse.core.runtime.jobs.Job;

/**
 * The two jobs of a run, which take turns. One steps, with progress, and ends when the run pauses; the other is unseen,
 * and does what is asked of a run that stands still. So a paused run holds no thread.
 */
final class RunJobs {
    private final Job stepping;
    private final Job chores;

    /** The task gets the monitor of the stepping job, and none in the other. */
    RunJobs(String title, Consumer<Optional<IProgressMonitor>> task) {
        ISchedulingRule turn = new Turn();
        stepping = job("Running " + title, turn, monitor -> task.accept(Optional.of(monitor)));
        chores = job("Looking after " + title, turn, _ -> task.accept(Optional.empty()));
        chores.setSystem(true);
        chores.setPriority(Job.INTERACTIVE);
    }

    void step() {
        stepping.schedule();
    }

    void doChores() {
        chores.schedule();
    }

    private static Job job(String name, ISchedulingRule rule, Consumer<IProgressMonitor> task) {
        Job job = new Job(name) {
            @Override
            protected IStatus run(IProgressMonitor monitor) {
                task.accept(monitor);
                return Status.OK_STATUS;
            }

            @Override
            public boolean belongsTo(Object family) {
                return family == Ongoing.FAMILY;
            }
        };
        job.setRule(rule);
        return job;
    }

    private static final class Turn implements ISchedulingRule {
        @Override
        public boolean contains(ISchedulingRule rule) {
            return rule == this;
        }

        @Override
        public boolean isConflicting(ISchedulingRule rule) {
            return rule == this;
        }
    }
}
