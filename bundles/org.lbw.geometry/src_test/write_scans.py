"""Writes scans with tifffile, libtiff and VTK into the current folder.

Beside each goes NAME.npy, with the values that it must give as a[z, y, x]. Each line that is printed has a name, and
the channel and frame to ask for.
"""

import bz2
import gzip
import itertools
import subprocess
from pathlib import Path
from typing import Any

import numpy as np
import tifffile
from vtkmodules.util.numpy_support import numpy_to_vtk
from vtkmodules.vtkCommonDataModel import vtkImageData
from vtkmodules.vtkIOImage import vtkMetaImageWriter
from vtkmodules.vtkIOXML import vtkXMLImageDataWriter

RANDOM = np.random.default_rng(1)
TYPES = ["u1", "i1", "u2", "i2", "u4", "i4", "u8", "i8", "f4", "f8"]
SHAPE = (5, 19, 37)


def noise(kind: str, shape: tuple[int, ...] = SHAPE) -> np.ndarray:
    if kind[0] == "f":
        return RANDOM.normal(0, 500, shape).astype(kind)
    return RANDOM.integers(np.iinfo(kind).min, np.iinfo(kind).max, shape, kind, endpoint=True)


def expect(name: str, values: np.ndarray, channel: object = "", frame: int = 0) -> None:
    np.save(name + ".npy", values.astype("f8"))
    print(name, channel, frame, sep=",")


def shown(name: str, pages: np.ndarray, channel: object = "", frame: int = 0) -> None:
    """The top row of a picture is its highest y."""
    expect(name, pages.reshape((-1, *pages.shape[-2:]))[:, ::-1], channel, frame)


def tiff(name: str, pages: np.ndarray, **options: Any) -> None:
    tifffile.imwrite(name, pages, **{"photometric": "minisblack", **options})
    shown(name, pages)


def recoded(name: str, pages: np.ndarray, flags: str, **options: Any) -> None:
    """tifffile needs a further package for these codings."""
    tifffile.imwrite("source.tif", pages, **{"photometric": "minisblack", **options})
    subprocess.run(["tiffcp", *flags.split(), "source.tif", name], check=True)
    shown(name, pages)


def tiff_samples() -> None:
    for kind, order in itertools.product([*TYPES, "f2"], "<>"):
        name = kind + ("-le" if order == "<" else "-be")
        tiff(name + ".tif", noise(kind), byteorder=order, rowsperstrip=4)
        tiff(name + "-big-tiled.tif", noise(kind), byteorder=order, bigtiff=True, tile=(16, 16), compression="zlib")
        if kind[0] != "f" and kind[1] != "8":
            tiff(name + "-predictor.tif", noise(kind), byteorder=order, compression="zlib", predictor=True)
    tiff("lzma.tif", noise("u2"), compression="lzma")
    tiff("bits.tif", noise("u1") > 99)
    tiff("white.tif", noise("u1"), photometric="miniswhite")
    tiff("palette.tif", noise("u1"), photometric="palette", colormap=noise("u2", (3, 256)))
    recoded("lzw.tif", noise("u2", (2, 150, 150)) // 999, "-c lzw -r 150")
    recoded("lzw-predictor.tif", noise("u2"), "-c lzw:2 -B")
    recoded("lzw-i8-predictor.tif", noise("i8"), "-c lzw:2")
    recoded("lzw-low-bit-first.tif", noise("u1"), "-c lzw -f lsb2msb")
    recoded("packbits.tif", noise("u1") // 200, "-c packbits")
    for kind in ["f2", "f4", "f8"]:
        recoded(kind + "-float-predictor.tif", noise(kind), "-c zip:3 -t -w 16 -l 16")
    for photometric in ["miniswhite", "minisblack"]:
        recoded(f"fax-{photometric}.tif", noise("u1") > 99, "-c g4", photometric=photometric)
    recoded("jpeg.tif", np.kron(noise("u1", (2, 2, 4)), np.ones((8, 8), "u1")), "-c jpeg:100 -r 16")
    for kind, planar in itertools.product(["u1", "u2"], ["contig", "separate"]):
        colours = noise(kind, (*SHAPE, 3))
        stored = colours if planar == "contig" else np.moveaxis(colours, -1, 1)
        name = f"rgb-{kind}-{planar}.tif"
        tifffile.imwrite(name, stored, photometric="rgb", planarconfig=planar, compression="zlib", predictor=True)
        shown(name, colours @ np.array([299.0, 587, 114]) / 1000)
    grey = noise("u1")
    opaque = noise("u1") > 99
    both = np.stack([grey, 255 * opaque.astype("u1")], -1)
    tifffile.imwrite("alpha.tif", both, photometric="minisblack", extrasamples=["unassalpha"])
    shown("alpha.tif", np.where(opaque, grey, 255))
    tifffile.imwrite("samples.tif", both, photometric="minisblack", planarconfig="contig", extrasamples=["unspecified"])
    shown("samples.tif", both[..., 1], 2)


def tiff_stacks() -> None:
    a = noise("u1")[0]
    for code, upright in enumerate([a, a[:, ::-1], a[::-1, ::-1], a[::-1], a.T, np.rot90(a, -1), a[::-1, ::-1].T,
                                    np.rot90(a)], 1):
        tifffile.imwrite(f"orientation{code}.tif", a, extratags=[(274, "H", 1, code)])
        shown(f"orientation{code}.tif", upright)
    tiff("imagej.tif", noise("u2"), imagej=True, resolution=(2, 4), metadata={"axes": "ZYX", "spacing": 3, "unit": "micron"})
    tiff("imagej-unnamed.tif", noise("u1"), imagej=True)
    tiff("imagej-frames.tif", noise("u1"), imagej=True, metadata={"axes": "TYX"})
    tiff("imagej-one-directory.tif", noise("f4"), imagej=True, truncate=True, byteorder=">", metadata={"axes": "ZYX"})
    tiff("one-directory.tif", noise("i2"), truncate=True)
    tiff("ome.tif", noise("u2"), ome=True, metadata={
        "axes": "ZYX", "PhysicalSizeX": 0.5, "PhysicalSizeY": 0.25, "PhysicalSizeZ": 3000, "PhysicalSizeZUnit": "nm"})
    hyper = noise("u1", (3, 5, 2, 19, 37))
    for name, options in [("hyper", {"imagej": True}), ("hyper-one", {"imagej": True, "truncate": True})]:
        tifffile.imwrite(name + ".tif", hyper, metadata={"axes": "TZCYX"}, **options)
        shown(name + ".tif", hyper[2, :, 1], 2, 3)
    for axes, ome in itertools.product(itertools.permutations("TZC"), [True, False]):
        name = "".join(axes) + (".ome.tif" if ome else ".tif")
        stored = hyper.transpose([*map("TZC".index, axes), 3, 4])
        tifffile.imwrite(name, stored, ome=ome, photometric="minisblack", metadata={"axes": "".join(axes) + "YX"})
        shown(name, hyper[1, :, 1], 2, 2)
    pages = noise("u1")
    with tifffile.TiffWriter("thumbnails.tif") as out:
        for page in pages:
            out.write(page[::2, ::2], subfiletype=1, metadata=None)
            out.write(page, metadata=None)
    shown("thumbnails.tif", pages)
    with tifffile.TiffWriter("pyramid.ome.tif") as out:
        out.write(pages, subifds=1, metadata={"axes": "ZYX"})
        out.write(pages[:, ::2, ::2], subfiletype=1)
    shown("pyramid.ome.tif", pages)
    Path("folder").mkdir()
    for z, page in enumerate(pages):
        tifffile.imwrite("appended.tif", page, append=True)
        tifffile.imwrite(f"folder/s{8 + z}.tif", page, description="ImageJ=1.53\nimages=5\nslices=5", metadata=None)
    shown("appended.tif", pages)
    shown("folder", pages)


def tiff_oddities() -> None:
    grey = {"photometric": "minisblack"}
    tifffile.imwrite("complex.tif", noise("f4").astype("c8"), **grey)
    tifffile.imwrite("four-axes.tif", noise("u1", (2, *SHAPE)), **grey)
    tifffile.imwrite("xyz.tif", noise("u1"), metadata={"axes": "XYZ"}, **grey)
    tifffile.imwrite("depth.tif", noise("u1"), volumetric=True, tile=(16, 16, 16), **grey)
    tifffile.imwrite("three-as-colours.tif", noise("u1", (3, 19, 37)), photometric="rgb", planarconfig="separate")
    tifffile.imwrite("zstd.tif", noise("u1"), **grey)
    with tifffile.TiffFile("zstd.tif", mode="r+b") as file:
        file.pages[0].tags["Compression"].overwrite(50000)
    with tifffile.TiffWriter("two-images.ome.tif") as out:
        out.write(noise("u1"), **grey)
        out.write(noise("u1"), **grey)
    Path("cut.tif").write_bytes(Path("imagej-one-directory.tif").read_bytes()[:-9])


def image(values: np.ndarray, cells: bool = False) -> vtkImageData:
    data = vtkImageData()
    nz, ny, nx = (n - 1 + cells for n in values.shape)
    data.SetExtent(-2, nx - 2, 0, ny, 7, nz + 7)
    data.SetSpacing(0.5, 0.25, 3)
    array = numpy_to_vtk(values.ravel(), deep=True)
    array.SetName("rock")
    (data.GetCellData() if cells else data.GetPointData()).SetScalars(array)
    return data


def vti(name: str, data: vtkImageData, *settings: str) -> None:
    writer = vtkXMLImageDataWriter()
    writer.SetFileName(name)
    writer.SetInputData(data)
    writer.SetBlockSize(1024)
    for setting in settings:
        getattr(writer, setting)()
    writer.Write()


def vtk_images() -> None:
    modes = {"ascii": ["SetDataModeToAscii"], "base64": ["SetDataModeToBinary"], "appended": [],
             "raw": ["EncodeAppendedDataOff"]}
    kinds = itertools.cycle([*TYPES, "u1"])
    for mode, packer, word, order, cells in itertools.product(
            modes, ["None", "ZLib", "LZ4", "LZMA"], ["32", "64"], ["Little", "Big"], [False, True]):
        name = f"{mode}-{packer}-{word}-{order}-{'cells' if cells else 'points'}.vti"
        values = noise(next(kinds))
        values[1:3] = 7
        if mode == "ascii" and values.dtype.kind == "f":
            values = values.round()
        vti(name, image(values, cells), *modes[mode], "SetCompressorTypeTo" + packer, "SetHeaderTypeToUInt" + word,
            f"SetByteOrderTo{order}Endian")
        expect(name, values)
    values = noise("u1")
    for mode, settings in modes.items():
        data = image(noise("f4"))
        data.GetPointData().GetScalars().SetName("other")
        vectors = numpy_to_vtk(noise("f4", (values.size, 3)), deep=True)
        vectors.SetName("velocity")
        data.GetPointData().AddArray(vectors)
        data.GetPointData().AddArray(image(values).GetPointData().GetScalars())
        vti(f"arrays-{mode}.vti", data, *settings)
        expect(f"arrays-{mode}.vti", values, "rock")
    turned = image(values)
    turned.SetDirectionMatrix(0, -1, 0, 1, 0, 0, 0, 0, 1)
    vti("turned.vti", turned)
    expect("turned.vti", values.transpose(0, 2, 1)[:, :, ::-1])
    vti("flat.vti", image(values[:1]))
    expect("flat.vti", values[:1])
    for kind, packed, ending in itertools.product(["u1", "i2", "u2", "i4", "f4", "f8"], [False, True], ["mha", "mhd"]):
        name = f"{kind}-{packed}.{ending}"
        values = noise(kind)
        writer = vtkMetaImageWriter()
        writer.SetFileName(name)
        writer.SetCompression(packed)
        writer.SetInputData(image(values))
        writer.Write()
        expect(name, values)


def headers() -> None:
    """VTK writes no NRRD, and only plain MetaImage, so these follow the formats' definitions."""
    a = noise("i2")
    big = a.astype(">i2").tobytes()
    text = " ".join(map(str, a.ravel())).encode()
    nrrd = "NRRD0005\n# a: remark\ntype: short\ndimension: 3\nsizes: 37 19 5\nendian: big\nsizes:=a note\n"
    spaced = nrrd + 'space directions: (0.5,0,0) (0, 0.25, 0) (0,0,3)\nspace units: "microns" "microns" "microns"\n'
    meta = "NDims = 3\nDimSize = 37 19 5\nElementType = MET_SHORT\nElementByteOrderMSB = True\n"
    Path("parts").mkdir()
    Path("parts/all data.raw").write_bytes(b"two\nlines\n123" + big)
    for z, layer in enumerate(a):
        Path(f"parts/{z + 1:03}.raw").write_bytes(layer.astype(">i2").tobytes())
    listed = "".join(f"parts/{z + 1:03}.raw\n" for z in range(5))
    for name, header, data in [
        ("raw.nrrd", spaced + "encoding: raw\n\n", big),
        ("gzip.nrrd", nrrd + "spacings: 0.5 0.25 3\nencoding: gzip\n\n", gzip.compress(big)),
        ("bzip2.nrrd", (nrrd + "encoding: bz2\n\n").replace("\n", "\r\n"), bz2.compress(big)),
        ("text.nrrd", nrrd + "encoding: ASCII\n\n", text),
        ("skip.nhdr", nrrd + "encoding: raw\ndata file: parts/all data.raw\nline skip: 2\nbyte skip: 3\n", b""),
        ("end.nhdr", nrrd + "encoding: raw\ndatafile: ./parts/all data.raw\nbyteskip: -1", b""),
        ("series.nhdr", nrrd + "encoding: raw\ndata file: parts/%03d.raw 1 5 1 2\n", b""),
        ("list.nhdr", nrrd + "encoding: raw\ndata file: LIST\n" + listed, b""),
        ("skip.mhd", meta + "HeaderSize = 13\nElementDataFile = parts\\all data.raw\r\n", b""),
        ("series.mhd", meta + "ElementDataFile = parts/%03d.raw 1 5 1\n", b""),
        ("list.mhd", meta + "ElementDataFile = LIST 2D\n" + listed, b""),
        ("text.mha", meta + "BinaryData = False\nElementDataFile = LOCAL\n", text),
    ]:
        Path(name).write_bytes(header.encode() + data)
        expect(name, a)
    Path("turned.nrrd").write_bytes((nrrd + "space directions: (0,1,0) (-1,0,0) (0,0,1)\nencoding: raw\n\n").encode() + big)
    Path("turned.mha").write_bytes((meta + "TransformMatrix = 0 1 0 -1 0 0 0 0 1\nElementDataFile = LOCAL\n").encode() + big)
    pairs = np.stack([-a, a], -1).astype(">i2").tobytes()
    layers = nrrd.replace("3\nsizes: ", "4\nsizes: 2 ") + "kinds: list domain domain domain\nencoding: raw\n\n"
    Path("layers.nrrd").write_bytes(layers.encode() + pairs)
    Path("layers.mha").write_bytes((meta + "ElementNumberOfChannels = 2\nElementDataFile = LOCAL\n").encode() + pairs)
    for ending in ["nrrd", "mha"]:
        expect("turned." + ending, a.transpose(0, 2, 1)[:, :, ::-1])
        expect("layers." + ending, a, 2)
    np.savetxt("column_37x19x5.dat", a.ravel(), header="a remark")
    expect("column_37x19x5.dat", a)
    np.savetxt("sized.txt", a.reshape(-1, 37), "%d", header="37 19 5", comments="", newline="\r\n")
    expect("sized.txt", a)
    np.savetxt("table.csv", a[0], "%d", ",", encoding="utf-8-sig")
    expect("table.csv", a[:1])


tiff_samples()
tiff_stacks()
tiff_oddities()
vtk_images()
headers()
