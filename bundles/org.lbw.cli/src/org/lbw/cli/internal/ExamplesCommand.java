package org.lbw.cli.internal;

import java.util.Objects;
import org.lbw.model.problem.InputException;
import org.lbw.runs.internal.registry.BrokenPluginException;
import org.lbw.runs.internal.registry.Example;
import org.lbw.runs.internal.registry.Examples;
import org.lbw.runs.internal.registry.Plugins;
import org.lbw.studies.internal.design.ShippedStudy;
import picocli.CommandLine.Command;

@Command(name = "examples", description = "Lists the example cases and studies.")
final class ExamplesCommand extends Subcommand {
    @Override
    public Integer call() {
        Table table = new Table();
        for (Example example : Examples.all()) {
            try {
                table.row(
                        example.name(),
                        example.group(),
                        Objects.requireNonNullElse(example.read().getTitle(), ""));
            } catch (InputException | BrokenPluginException e) {
                terminal().warn("the example " + example.name() + " cannot be read: " + e.getMessage());
            }
        }
        for (ShippedStudy study : ShippedStudy.all(terminal()::warn)) {
            try {
                table.row(
                        study.name(),
                        study.group(),
                        "Study: " + Objects.requireNonNullElse(study.read().getTitle(), ""));
            } catch (InputException | BrokenPluginException e) {
                terminal().warn("the study " + study.name() + " cannot be read: " + e.getMessage());
            }
        }
        table.print(out(), "");
        Plugins.faultyContributions().forEach(terminal()::warn);
        return ExitStatus.DONE;
    }
}
