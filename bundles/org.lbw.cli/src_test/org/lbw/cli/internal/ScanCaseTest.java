package org.lbw.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;

/** Scans as the shapes of a case, whose cells are 0.25 m wide. */
class ScanCaseTest extends ShellTestBase {
    private static final String POST = "\"lbw:Box\" from=\"(0[m], 3[m])\" to=\"(0.5[m], 3.5[m])\"";
    private static final String PLACED = " origin='(0[m], 3[m])'";

    /** The cells that a shape in the place of the post makes solid, and the warnings. */
    private JsonNode run(String type, String settings) throws IOException {
        shell.duct(
                POST,
                "'lbw:" + type + "' " + settings + PLACED,
                "<output",
                "<measure xsi:type='lbw:Aggregate' name='open' kind='integral' value='16[1/m^2]'/><output");
        lbw("run duct.lbm --steps 1 --out probe --overwrite").succeeds();
        return shell.summary("probe");
    }

    private void assertSolid(int cells, String type, String settings) throws IOException {
        JsonNode summary = run(type, settings);
        assertThat(summary.get("results").get("open").get("value").asDouble())
                .as(settings)
                .isEqualTo(240.0 - cells);
        assertThat(summary.get("warnings").findValuesAsText("kind"))
                .as(settings)
                .doesNotContain("geometry");
    }

    private void nrrd(String fields) throws IOException {
        Files.writeString(
                shell.path("s.nrrd"), "NRRD0004\ntype: uchar\nsizes: 3 1\nencoding: text\n" + fields + "\n\n0 1 2");
    }

    @Test
    void voxelsTakeTheirSizeFromTheUserOrTheFile() throws IOException {
        nrrd("spacings: 500 1000\nunits: \"mm\" \"mm\"");
        assertSolid(2 * 8, "Voxels", "file='s.nrrd'");
        assertSolid(2 * 2, "Voxels", "file='s.nrrd' voxelSize='dx'");
        assertSolid(2, "Voxels", "file='s.nrrd' spacingUnit='0.5[mm]' solid='0'");
        assertSolid(8, "Voxels", "file='s.nrrd' pore='0, 2' cropFrom='(1, 0)'");

        nrrd("spacings: 50 50");
        assertThat(run("Voxels", "file='s.nrrd'").get("warnings").toString()).contains("has no known unit");
        assertSolid(2 * 4, "Voxels", "file='s.nrrd' spacingUnit='1[cm]'");
    }

    @Test
    void aPictureIsCroppedFromItsTop() throws IOException {
        BufferedImage labels = new BufferedImage(4, 4, BufferedImage.TYPE_BYTE_GRAY);
        labels.getRaster().setSamples(0, 0, 4, 2, 0, new int[] {0, 1, 1, 2, 0, 1, 2, 2});
        ImageIO.write(labels, "tiff", shell.path("s.tif").toFile());
        assertSolid(3, "Image", "file='s.tif' pore='0' cropSize='(4, 3)' cropFrom='(0, 1)' solid='1 2' channel='1'");
        assertSolid(3, "Voxels", "file='s.tif' threshold='2' invert='true'");

        shell.duct(POST, "'lbw:Image' file='s.tif'");
        lbw("check duct.lbm").fails(2, "duct.lbm:8", "0 (62.5%), 1 (18.75%), 2 (18.75%)");
        shell.duct(POST, "'lbw:Image' file='s.tif' pore='air'");
        lbw("check duct.lbm").fails(2, "'air' is no list of values");
        shell.duct(POST, "'lbw:Image' file='s.tif' pore='0' spacingUnit='1[mm]'");
        lbw("check duct.lbm").fails(2, "states no spacing");
    }

    @Test
    void aRunKeepsTheDataOfItsHeaders() throws IOException {
        // Both headers name a data.raw, and one of them in another folder.
        Path scans = Files.createDirectories(shell.path("scans/deep")).getParent();
        Files.write(scans.resolve("data.raw"), new byte[] {1, 1, 0, 1});
        Files.write(scans.resolve("deep/data.raw"), new byte[] {0, 0, 0, 1});
        Files.writeString(
                scans.resolve("a.mhd"),
                "NDims = 2\nDimSize = 2 2\nElementType = MET_UCHAR\nElementDataFile = data.raw\n");
        Files.writeString(
                scans.resolve("b.nhdr"),
                "NRRD0004\ntype: uchar\ndata file: deep/data.raw\nsizes: 2 2\nencoding: raw\n");
        shell.duct(
                POST + "/>",
                "'lbw:Union'><shape xsi:type='lbw:Voxels' file='scans/a.mhd'" + PLACED + "/>"
                        + "<shape xsi:type='lbw:Voxels' file='scans/b.nhdr' origin='(1[m], 3[m])'/></shape>");
        lbw("run duct.lbm --out whole").succeeds();
        lbw("run duct.lbm --out parts --steps 40").succeeds();
        Files.move(scans, shell.path("gone"));
        lbw("resume parts --steps 100").succeeds();

        assertThat(shell.list("parts/inputs")).containsExactly("2-data.raw", "a.mhd", "b.nhdr", "data.raw");
        assertThat(shell.summary("parts").get("steps").asInt()).isEqualTo(100);
        assertThat(shell.summary("parts").get("results").get("flux"))
                .isEqualTo(shell.summary("whole").get("results").get("flux"));
    }

    @Test
    void textThatWouldBeTakenForMoreVoxelsIsRefused() throws IOException {
        Files.writeString(shell.path("pandas.csv"), "0,1,2,3\n0,0,1,0\n0,1,0,0\n0,0,0,0\n");
        Files.writeString(shell.path("comma.txt"), "0,0 1,0 0,0\n0,0 1,0 0,0\n0,0 0,0 0,0\n");
        lbw("geometry pandas.csv").fails(2, "pandas.csv", "header=False");
        lbw("geometry comma.txt").fails(2, "comma.txt", "decimal commas");
    }
}
