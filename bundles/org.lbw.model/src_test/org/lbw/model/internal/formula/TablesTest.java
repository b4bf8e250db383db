package org.lbw.model.internal.formula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lbw.model.Case;
import org.lbw.model.internal.edit.Renaming;
import org.lbw.model.internal.file.CaseFiles;
import org.lbw.model.internal.validation.Validator;
import org.lbw.model.problem.InputException;
import org.lbw.model.problem.Problem;
import org.lbw.model.quantity.Dimension;
import org.lbw.model.quantity.Quantity;
import org.lbw.model.testing.Cases;

class TablesTest {
    private static final int ROUNDS = Integer.getInteger("lbw.fuzz.rounds", 600);
    private static final String RAMP = "t [ms],u [mm/s]\n0,0\n100,10\n300,30\n";

    @TempDir
    Path folder;

    private Case with(String table, String attributes, String... more) throws IOException {
        Files.writeString(folder.resolve("f.csv"), table);
        return CaseFiles.parse(
                Cases.text(
                        "units=\"SI\"",
                        "<table name='f' file='f.csv' " + attributes + "/>",
                        String.join("\n", more),
                        Cases.DOMAIN,
                        Cases.PHYSICS),
                "a.lbm",
                folder);
    }

    private Quantity value(String table, String attributes, String formula) throws IOException {
        return Formulas.of(Parameters.of(with(table, attributes))).evaluate(formula);
    }

    private void gives(String table, String attributes, String formula, double... expected) throws IOException {
        assertThat(value(table, attributes, formula).numbers()).as(attributes).containsExactly(expected, within(1e-12));
    }

    private void refuses(String table, String attributes, String formula, String message) {
        assertThatThrownBy(() -> value(table, attributes, formula))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void unitsComeFromTheFileOrTheCase() throws IOException {
        gives(RAMP, "", "f(0.2[s])/1[mm/s]", 20);
        gives("0 0\n100 10\n", "argumentUnit='ms' unit='mm/s'", "f(0.05)/1[mm/s]", 5);
        gives("h,T\nmin,°C\n0,20\n2,30\n", "", "f(60[s])", 298.15);
        assertThat(value(RAMP, "", "f(0)").dimension()).isEqualTo(Dimension.of("m/s"));
        gives("T [S],U\n0,0\n2,4\n", "argumentUnit='s'", "f(1[s])", 2);
        refuses(RAMP, "", "f(1[mm])", "takes s, not m");
        refuses(RAMP, "unit='m/s'", "f(0)", "in mm/s, not in m/s");
        refuses("time_ms,u\n0,0\n1,1\n", "", "f(0)", "the file speaks of 'ms'");
        refuses("# flow in ml/s, against time\n0 0\n1 1\n", "argumentUnit='s'", "f(0)", "the file speaks of 'ml'");
        refuses("t,T [°C]\n0,20\n2,30\n", "", "f(0) + f(1)", "degrees Celsius are added up");
    }

    @Test
    void betweenAndBeyondTheRowsItDoesAsStated() throws IOException {
        String squares = "3,9\n2,4\n1,1\n";
        String places = "(f(0), f(1.5), f(4))";
        gives(squares, "outside='hold'", places, 1, 2.5, 9);
        gives(squares, "outside='zero' interpolation='cubic'", places, 0, 2.25, 0);
        gives(squares, "outside='extend'", places, -2, 2.5, 14);
        gives(squares, "outside='hold' interpolation='step'", places, 1, 1, 9);
        refuses(squares, "", places, "goes from 1 to 3, and is read at 0");
    }

    @Test
    void aPeriodIsThatOfAClosedCurveOrIsStated() throws IOException {
        gives("1,0\n2,4\n3,0\n", "outside='repeat'", "(f(-0.5), f(101), f(8.25))", 2, 0, 3);
        gives("0,0\n1,4\n2,2\n", "outside='repeat' period='3'", "(f(2.5), f(-2), f(30))", 1, 4, 0);
        gives("0,0\n2,2\n", "outside='repeat' period='2'", "(f(1.5), f(2), f(4.5))", 1.5, 0, 0.5);
        gives(
                "0,0\n1,1\n2,0\n3,-1\n",
                "outside='repeat' period='4' interpolation='cubic'",
                "(f(0.5), f(1.5), f(3.5))",
                0.625,
                0.625,
                -0.625);
        refuses("0,0\n1,4\n2,2\n", "outside='repeat'", "f(0)", "period=\"3\" if the first row follows the last");
        refuses("0,0\n1,4\n2,2\n", "outside='repeat' period='1'", "f(0)", "does not cover the rows");
        refuses(RAMP, "period='1'", "f(0)", "does not repeat");
    }

    @Test
    void columnsMakeGridsAndVectors() throws IOException {
        String grid = "v,z,y,mean u\n0,0,0,1\n4,2,1,5\n0,2,0,3\n2,0,1,3\n";
        gives(grid, "argument='Y, 2' value='mean u, v'", "f(0.5, 1)", 3, 1.5);
        refuses(grid, "", "f(0)", "The columns are: 1 v, 2 z, 3 y, 4 mean u");
        refuses(grid, "argument='y' value='v'", "f(0)", "f.csv:4: the column 'y' turns back to '0'");
        refuses(grid + "1,1,1,1\n", "argument='y, z' value='v'", "f(0, 0)", "2 x 3 = 6 points, and there are 5 rows");
        refuses(
                grid + "1,0,0,1\n",
                "argument='y, z' value='v'",
                "f(0, 0)",
                "f.csv:6: this row has the same arguments as line 2");
        refuses("t,u\n0,1\n1,2,5\n", "", "f(0)", "f.csv:3: this row has 3 cells");
        refuses("0 1 2\n1 3\n", "value='2'", "f(0)", "f.csv:2: this row has 2 cells");
    }

    @Test
    void parametersAndTablesUseEachOtherAndKeepTheirNamesApart() throws IOException {
        Case root = with(
                "0,0\n1,4\n",
                "outside='repeat' period='table'",
                Cases.parameter("a", "f(2.5)"),
                Cases.parameter("table", "2"));
        assertThat(Validator.validate(root)).isEmpty();
        assertThat(Parameters.of(root).find("a").orElseThrow().number()).isEqualTo(2);
        assertThat(Renaming.rename(root.getTables().getFirst(), "g"))
                .hasSize(2)
                .last()
                .asString()
                .contains("g(2.5)");
        assertThat(Validator.validate(with(RAMP, "outside='repeat' period='a'", Cases.parameter("a", "f(0)")))
                        .toString())
                .contains("defined by itself");
        root.getTables().getFirst().setName("sin");
        assertThat(Validator.validate(root).toString()).contains("has a meaning of its own");
        refuses(RAMP, "", "f", "is a table, and needs an argument");
    }

    @Test
    void aDamagedTableGivesFiniteValuesOrAnExplanation() throws IOException {
        List<String> tables = List.of(
                RAMP + "400,0\n",
                "sep=;\n\"\";\"t\";\"u\"\n\"1\";0;1.234,5\n# 1;2;3\n\"2\";0,5;7%\n",
                "# t u\n2026-01-02 00:00:00 1e-3\n2026-01-02 00:00:02 2\n");
        List<String> settings =
                List.of("outside='hold'", "outside='repeat' period='9' interpolation='cubic'", "outside='extend'");
        Random random = new Random(1);
        int read = 0;
        for (int round = 0; round < ROUNDS; round++) {
            Case root = with("", settings.get(random.nextInt(settings.size())));
            Files.write(folder.resolve("f.csv"), damaged(tables.get(round % tables.size()), random));
            if (Validator.validate(root).stream().noneMatch(Problem::isError)) {
                assertThat(Formulas.of(Parameters.of(root)).evaluate("f(0.2)").number())
                        .isFinite();
                read++;
            }
        }
        assertThat(read).isBetween(ROUNDS / 10, ROUNDS * 9 / 10);
    }

    private static byte[] damaged(String table, Random random) {
        byte[] bytes = table.getBytes(StandardCharsets.UTF_8);
        String marks = ",;\t \n\"#%.-e()[]09";
        for (int left = random.nextInt(4); left >= 0; left--) {
            bytes[random.nextInt(bytes.length)] =
                    (byte) (random.nextInt(4) == 0 ? random.nextInt() : marks.charAt(random.nextInt(marks.length())));
        }
        return random.nextInt(8) == 0 ? Arrays.copyOf(bytes, random.nextInt(bytes.length)) : bytes;
    }
}
