package org.lbw.cli.internal;

import org.lbw.model.internal.edit.Reference;
import org.lbw.model.internal.source.Spelling;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "settings", description = "Describes every setting of cases and studies, as Markdown.")
final class SettingsCommand extends Subcommand {
    @Parameters(
            paramLabel = "MODEL",
            arity = "0..1",
            description = "Only the settings of one model, such as lbw or study.")
    private String model = "";

    @Override
    public Integer call() {
        Reference reference = new Reference();
        if (!model.isEmpty() && !reference.prefixes().contains(model)) {
            throw new BadInput("there is no model " + Spelling.quote(model) + ".\n"
                    + Spelling.advice(model, reference.prefixes()));
        }
        out().print(model.isEmpty() ? reference.page() : reference.part(model));
        return ExitStatus.DONE;
    }
}
