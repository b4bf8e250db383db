package org.lbw.model.internal.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.lbw.model.problem.InputException;

class NumberTableTest {
    private static NumberTable read(String text) {
        return NumberTable.read(text.getBytes(StandardCharsets.UTF_8), "t.csv");
    }

    private static List<Double> numbers(NumberTable table) {
        return table.columns().stream()
                .flatMap(column -> Arrays.stream(table.numbers(column)).boxed())
                .toList();
    }

    @Test
    void everyWayOfSavingGivesTheSameNumbers() {
        for (String text : List.of(
                "t,é\n0,1.250\n0.5,-2e-3\n2,1234.5\n",
                "t;é\r\n0;1,250\r\n0,5;-2E-03\r\n2;1.234,5",
                "sep=:\r\"t\":\"é\"\r0:1.250\r:\r\r.5:-2D-3\r2:1'234.5\r",
                "My runs, in May\n\nt\té\n0\t1,250\n# later\n0,5\t-2e-3\n2\t1\u00A0234,5\n",
                "t, é,\n0, \"1,250\",\n \"0,5\" ,-2e-3\u00A0,\n2,\"1234,5\",\n,,\n",
                "# made by \"a program\n# t é\n0.0e+00 1.25e+00\n5e-01 \t -2e-3\n2 1234.5\n",
                "% t    é\n  0   125%\n 0.5  -0.2%\n 2 1234.5\n",
                "t,é\n# slow, at first\n0,1.25\n0.5,-0.002\n2,1234.5\n",
                "t é\n0 1.25\n0.5 -0.002\n2 1234.5\n",
                "#\tt\té\n0\t1.25\n0.5\t-0.002\n2\t1234.5\n",
                ",t,é\n0,0,1.25\n1,0.5,-0.002\n2,2,\"1,234.5\"\n",
                "Unnamed: 0,t,é\n0,0,np.float64(1.25)\n1,0.5,-0.002\n2,2,1234.5\n",
                "\"\";\"t\";\"é\"\n\"1\";0;1,25\n\"2\";0,5;-0,002\n\"3\";2;1234,5\n",
                "\"t\" \"é\"\n\"4\" 0 1.25\n\"7\" 0.5 -0.002\n\"9\" 2 1234.5\n",
                "t é\nfirst 0 1.25\nsecond 0.5 -0.002\nthird 2 1234.5\n",
                "t,é\ns,m/s\n0,1.25\n0.5,-0.002\n2,1234.5\n",
                "t [s]  é (m/s)\n00:00:01 1.25\n00:00:01.5 -0.002\n00:00:03 1234.5\n",
                "t,é\n2026-03-29 01:59:59+01:00,1.25\n2026-03-29T00:59:59.5Z,-0.002\n2026-03-29 03:00:01+02:00,1234.5\n",
                "```\n| t | é |\n|---|---|\n| 0 | 1.25 |\n| 0.5 | -0.002 |\n| 2 | 1234.5 |\n```\n")) {
            for (String encoding :
                    List.of("UTF-8", "UTF-16", "UTF-16LE", "x-UTF-16LE-BOM", "X-UTF-32LE-BOM", "windows-1252")) {
                NumberTable table = NumberTable.read(text.getBytes(Charset.forName(encoding)), "t.csv");
                assertThat(numbers(table))
                        .as(encoding + ": " + text)
                        .containsExactly(0.0, 0.5, 2.0, 1.25, -0.002, 1234.5);
                assertThat(table.columns())
                        .as(text)
                        .extracting(column -> table.text().heading(column).name())
                        .containsExactly("t", "é");
                assertThat(table.text().notes()).as(text).isEmpty();
            }
        }
    }

    @Test
    void otherScriptsAndHeadersOfNumbersAreRead() {
        assertThat(numbers(read("\uFEFF時間,流量\n０,−１.５\n٢,WAHR\n"))).containsExactly(0.0, 2.0, -1.5, 1.0);
        assertThat(numbers(NumberTable.read("時間、秒,流量\n0,1\n2,3\n".getBytes(Charset.forName("Shift_JIS")), "t.csv")))
                .containsExactly(0.0, 2.0, 1.0, 3.0);
        assertThat(numbers(read("Measured at the inlet\n0 1\n2 3\n"))).containsExactly(0.0, 2.0, 1.0, 3.0);
        for (String pandas : List.of("0,1\n0.0,5.0\n1.0,6.0\n", ",0,1\n0,0.0,5.0\n1,1.0,6.0\n", ",0\n0,5.0\n1,6.0\n")) {
            assertThat(numbers(read(pandas))).as(pandas).containsExactly(0.0, 1.0, 5.0, 6.0);
        }
    }

    @Test
    void whatIsInDoubtOrNoNumberIsRefusedWithItsLine() {
        Map<String, String> faults = new LinkedHashMap<>(Map.of(
                "a;b\n\n2;1,500\n", "t.csv:3: '1,500' may mean 1.5 or 1500",
                "a;b\n1;0,5\n2;1.500\n", "t.csv:3: '1.500' may mean 1.5 or 1500",
                "a,b\n1,0.5\n2,\"1,500\"", "t.csv:3: '1,500' may mean",
                "a,b\n1,0.5\n2,1.234.567\n", "t.csv:3: '1.234.567' has marks",
                "a,b\n0,1\n1,(0.25)\n", "t.csv:3: '(0.25)' may be a negative number",
                "a,b\n01/02/2026,1\n02/02/2026,2\n", "t.csv:2: '01/02/2026' is not a number, but a date",
                "a,b\n0,1\n1,\"2\n3,4\n", "t.csv:3: this is not a CSV file",
                "abc,1\n1,2\n", "t.csv:1: 'abc' is not a number",
                "a,b\n0,\n1,2\n", "t.csv:2: there is no value in the column 'b'",
                "PK\3\4\0\0\0", "a workbook"));
        for (String error :
                "#DIV/0! #N/A #NV #WERT! #¡VALOR! #¿NOMBRE? #ЗНАЧ! #Н/Д #N/D #HIÁNYZIK #YOK #DZIEL/0! #值! ######## Err:502"
                        .split(" ", -1)) {
            faults.put(
                    "a;b\n" + error + ";1\n2;3\n",
                    "t.csv:2: '" + error + "' is not a number, but a spreadsheet's error value");
        }
        faults.put("a,b\n0 s,1 m\n1,2\n", "t.csv:2: '0 s' is not a number");
        faults.put("a,b\n0,1 m\n1,2 m\n", "t.csv:2: '1 m' is not a number");
        faults.forEach((text, message) -> assertThatThrownBy(() -> numbers(read(text)))
                .as(text)
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message));
    }

    @Test
    void whatIsPassedOverOrInferredHasANote() {
        Map.of(
                        "a,b\n1,0.5\n#2,0.6\n##3,0.7\n1500,0.8\n",
                                "t.csv:3: warning: this line looks like a row, but is a comment and is passed over.\n",
                        "a,b\n1,0.5\na,b\n1500,0.8\n", "t.csv:3: warning: this line repeats the header",
                        "a;b\n1;0,5\n1.500;0,8\n", "t.csv:3: warning: '1.500' is read as 1500",
                        ",a,b\n7,1,0.5\n3,1500,0.8\n", "passed over as an index")
                .forEach((text, message) -> {
                    NumberTable table = read(text);
                    assertThat(numbers(table)).containsExactly(1.0, 1500.0, 0.5, 0.8);
                    assertThat(table.text().notes()).singleElement().asString().contains(message);
                });
    }
}
