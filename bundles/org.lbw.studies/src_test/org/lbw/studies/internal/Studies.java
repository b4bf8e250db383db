package org.lbw.studies.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.lbw.studies.internal.design.Design;
import org.lbw.studies.internal.design.StudyCheck;
import org.lbw.studies.internal.design.StudyFiles;
import org.lbw.studies.internal.folder.RowStatus;
import org.lbw.studies.internal.folder.StoredStudy;
import org.lbw.studies.internal.folder.StudyRow;

/** Studies written inline, of a tiny case. */
public final class Studies {
    /** A wave whose {@code square} is 1 + a/N², and which diverges if {@code U} is large. */
    public static final String CASE = """
            <lbw:Case xmlns:lbw="urn:lbw:case:1" xmlns:fluid="urn:lbw:fluid:1" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" title="Wave">
              <parameter name="N" value="8"/>
              <parameter name="U" value="0.01"/>
              <parameter name="a" value="1"/>
              <domain size="(N, 4)" periodic="x y"/>
              <physics xsi:type="fluid:Fluid" name="flow" collision="BGK" viscosity="0.1" initialVelocity="(0, U*sin(2*pi*x/N))"/>
              <measure xsi:type="lbw:Derived" name="square" value="1 + a/N^2"/>
              <output seriesEvery="10"/>
              <stop steps="20"/>
            </lbw:Case>
            """;

    private Studies() {}

    /** Writes {@code s.lbstudy}, and {@code wave.lbm} unless it is there. A tag such as {@code <Range} stands for that variation. */
    public static StudyCheck check(Path folder, String attributes, String body) throws IOException {
        if (!Files.exists(folder.resolve("wave.lbm"))) {
            Files.writeString(folder.resolve("wave.lbm"), CASE);
        }
        String text =
                "<study:Study xmlns:study='urn:lbw:study:1' xmlns:xsi='http://www.w3.org/2001/XMLSchema-instance' case='wave.lbm' "
                        + attributes + ">\n"
                        + body.replaceAll("<([A-Z]\\w+)", "<vary xsi:type='study:$1'")
                        + "\n</study:Study>";
        return StudyCheck.of(StudyFiles.read(Files.writeString(folder.resolve("s.lbstudy"), text)));
    }

    public static Design design(Path folder, String body) throws IOException {
        return check(folder, "", body).require();
    }

    public static List<RowStatus> statuses(StoredStudy study) {
        return study.rows().stream().map(StudyRow::status).toList();
    }
}
