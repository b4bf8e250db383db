package org.lbw.ui.runs.internal.list;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.lbw.ui.runs.internal.Samples;
import org.lbw.ui.runs.internal.project.RunEntry;
import org.lbw.ui.runs.internal.project.RunGroup;

class ListingTest {
    private final Listing.Choices choices = new Listing.Choices();
    private final RunGroup group = new RunGroup(
            Path.of("runs"),
            "Sweep",
            Optional.empty(),
            List.of(
                    Samples.entry("r-10", 0.123456, "Re", "100", "shape", "square", "N", "8"),
                    Samples.entry("r-9", Double.NaN, "Re", "20", "shape", "circle", "N", "8"),
                    Samples.entry("r-100", -3, "Re", "5", "shape", "circle", "N", "8")));

    @Test
    void parametersThatTellTheRunsApartAndAllResultsAreColumns() {
        assertThat(listing().columns())
                .extracting(RunColumn::title)
                .containsExactly("Run", "Status", "Re", "shape", "height\n[m]", "Steps", "Started", "Case");
        choices.showsConstants = true;
        assertThat(listing().columns()).extracting(RunColumn::title).contains("N");
    }

    @Test
    void numbersSortByValueAndRunsWithoutOneComeLastEitherWay() {
        assertThat(sorted(RunColumn.RUN.help(), true)).containsExactly("r-9", "r-10", "r-100");
        assertThat(sorted("The parameter Re", true)).containsExactly("r-100", "r-9", "r-10");
        assertThat(sorted("The result height", true)).containsExactly("r-100", "r-10", "r-9");
        assertThat(sorted("The result height", false)).containsExactly("r-10", "r-100", "r-9");
    }

    @Test
    void aFilterHasWordsAndComparisons() {
        assertThat(filtered("CIRCLE Re >= 20")).containsExactly("r-9");
        assertThat(filtered("height<1")).containsExactly("r-10", "r-100");
        assertThat(filtered("height=0.12346")).containsExactly("r-10");
        assertThat(filtered("shape!=circle status=finished")).containsExactly("r-10");
        assertThat(filtered("Re>")).hasSize(3);
        assertThat(filtered("heigth>1")).isEmpty();
        assertThat(listing().complaint()).isEqualTo("No run has 'heigth'. Did you mean 'height'?");
    }

    @Test
    void aFoldedHeadingStillStandsForItsRuns() {
        choices.collapsed.add(group.folder());
        assertThat(listing().lines()).hasSize(1);
        assertThat(new Choice(listing().lines()).runs()).hasSize(3);
    }

    private Listing listing() {
        return Listing.of(List.of(group), choices);
    }

    private List<String> sorted(String column, boolean isRising) {
        choices.sortedBy = column;
        choices.isRising = isRising;
        return filtered("");
    }

    private List<String> filtered(String filter) {
        choices.filter = filter;
        return listing().runs().stream().map(RunEntry::name).toList();
    }
}
